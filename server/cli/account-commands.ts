import { resetSecondFactor } from '@/server/second-factor/remove-second-factor';
import { createUserLink } from '@/server/users/create-user-link';
import type { Maintenance } from './maintenance';

/** The ways back in for an admin whom no other admin can help. */

async function userWith({ db }: Maintenance, email: string) {
  const user = await db.selectFrom('users').select('id').where('email', '=', email.toLowerCase()).executeTakeFirst();
  if (!user) throw new Error(`No user has the address ${email}.`);
  return user;
}

export async function printResetLink(maintenance: Maintenance, email: string) {
  const { url, expires_at } = await createUserLink(maintenance, await userWith(maintenance, email));
  console.log(`This link sets a new password. It works once, until ${expires_at}.\n${url}`);
}

export async function resetTwoStep(maintenance: Maintenance, email: string) {
  await resetSecondFactor(maintenance, await userWith(maintenance, email));
  console.log(`Two-step sign-in is off for ${email}.`);
}
