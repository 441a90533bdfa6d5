import { getCsrfToken, signOut } from 'next-auth/react';
import { send } from '@/components/api/client';

/** Both load the next page afresh, so that nothing in the browser's memory passes from one person to the next. */

export type SignInAttempt = { email: string; password: string; code?: string };

/** Leaves for `destination`, or throws the refusal, which next-auth's own `signIn` cannot read. */
export async function startSession(attempt: SignInAttempt, destination: string) {
  const response = await send('/api/auth/callback/credentials', {
    method: 'POST',
    headers: { 'x-auth-return-redirect': '1' },
    body: new URLSearchParams({ ...attempt, csrfToken: await getCsrfToken(), callbackUrl: '/' }),
  });
  const error = new URL((await response.json()).url).searchParams.get('error');
  if (error) throw new Error(`Signing in failed with ${error}.`);
  location.replace(destination);
}

export async function endSession(destination = '/sign-in') {
  await signOut({ redirect: false });
  location.assign(destination);
}
