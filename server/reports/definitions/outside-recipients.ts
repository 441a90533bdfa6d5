import type { Database } from '@/db/connect';
import { AppError, invalidField } from '@/server/errors';
import type { Audience } from './customers';
import type { Report } from './report-queries';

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

const warning = (outsiders: string[]) =>
  `This report shows several customers, and would go outside your company, to ${outsiders.join(', ')}.`;

/** Returns the outside addresses, each of which has been confirmed now or `earlier`. */
export async function warnOfOutsiders(
  db: Database,
  audience: Audience,
  addresses: string[],
  confirmed = false,
  earlier: string[] = [],
) {
  const outsiders = (await outsiderFilter(db))(audience, addresses);
  const unconfirmed = confirmed ? [] : outsiders.filter((address) => !earlier.includes(address));
  if (unconfirmed.length === 0) return outsiders;
  throw invalidField('confirm_outside_recipients', `${warning(unconfirmed)} Confirm that this is meant.`);
}

/** For a scheduled run, where nobody is there to ask. An address that was inside is outside once its user has left. */
export async function refuseUnconfirmedOutsiders(db: Database, report: Report, addresses: string[]) {
  const outsiders = (await outsiderFilter(db))(report, addresses);
  const unconfirmed = outsiders.filter((address) => !report.confirmed_outsiders.includes(address));
  if (unconfirmed.length === 0) return;
  throw new AppError(
    'conflict',
    `${warning(unconfirmed)} Nobody has confirmed that, so it was not sent. Edit the report, and remove or confirm this.`,
  );
}
