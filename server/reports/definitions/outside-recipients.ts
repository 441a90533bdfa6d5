import type { Database } from '@/db/connect';
import { invalidField } from '@/server/errors';
import type { Audience } from './customers';

const domainOf = (address: string) => address.slice(address.lastIndexOf('@') + 1).toLowerCase();

/** Inside the provider are the sending mailbox's domain, and the users who see every customer anyway. */
export async function outsiderFilter(db: Database) {
  const mail = await db.selectFrom('mail_settings').select('mailbox').executeTakeFirst();
  const staff = await db
    .selectFrom('users')
    .select('email')
    .where('limited', '=', false)
    .where('disabled_at', 'is', null)
    .execute();
  const isInside = (address: string) =>
    (mail && domainOf(address) === domainOf(mail.mailbox)) || staff.some(({ email }) => email === address);
  return ({ scope }: Pick<Audience, 'scope'>, addresses: string[]) =>
    scope === 'one' ? [] : addresses.filter((address) => !isInside(address));
}

export async function warnOfOutsiders(db: Database, audience: Audience, addresses: string[], confirmed = false) {
  const outsiders = confirmed ? [] : (await outsiderFilter(db))(audience, addresses);
  if (outsiders.length === 0) return;
  throw invalidField(
    'confirm_outside_recipients',
    `This report shows several customers, and would go outside your company, to ${outsiders.join(', ')}. Confirm that this is meant.`,
  );
}
