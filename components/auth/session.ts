import { signIn, signOut } from 'next-auth/react';

/** Both load the next page afresh, so that nothing in the browser's memory passes from one person to the next. */

/** Leaves for `destination`, or returns false if the email and password are refused. */
export async function startSession(email: string, password: string, destination: string): Promise<boolean> {
  const { error } = await signIn('credentials', { email, password, redirect: false });
  if (error === 'CredentialsSignin') return false;
  if (error) throw new Error(`Signing in failed with ${error}.`);
  location.replace(destination);
  return true;
}

export async function endSession() {
  await signOut({ redirect: false });
  location.assign('/sign-in');
}
