'use server';

import { redirect } from 'next/navigation';
import { CredentialsSignin } from 'next-auth';
import { signIn, signOut } from '@/server/auth/next-auth';

/** Sets the session cookie, and says whether it did. */
export async function startSession(email: string, password: string): Promise<boolean> {
  try {
    await signIn('credentials', { email, password, redirect: false });
    return true;
  } catch (error) {
    if (error instanceof CredentialsSignin) return false;
    throw error;
  }
}

/** After set-up. It leaves the page in the same step, since its link is spent and would now show as not found. */
export async function startFirstSession(email: string, password: string) {
  await signIn('credentials', { email, password, redirect: false });
  redirect('/');
}

export async function endSession() {
  await signOut({ redirect: false });
  redirect('/sign-in');
}
