import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import type { AppRegistration, MailFault } from '@/simulator/control-client';
import type { TenantFile, UserSpec } from '@/simulator/tenant-file';
import type { OperationInput } from '../api/handlers';
import { saveMailSettings } from '../mail/settings/save-mail-settings';
import { eventually } from './customer';
import type { TestInstallation } from './installation';

export const MAIL_SECRET = 'the secret of the mail app';

interface MailOptions {
  app?: AppRegistration;
  tenant?: Pick<TenantFile, 'cloud' | 'behaviour'>;
  mailbox?: UserSpec['mailbox'];
  settings?: Partial<OperationInput<'saveMailSettings'>>;
}

/** Gives the installation a new provider tenant with a mailbox, and mail settings that work. Call it in a test or hook. */
export async function setUpMail(installation: TestInstallation, options: MailOptions = {}) {
  const { admin, db, simulator } = installation;
  const [tenantId, clientId] = [randomUUID(), randomUUID()];
  const domain = `p${tenantId.slice(0, 8)}`;
  const mailbox = `reports@${domain}.example`;
  const users = [{ upn: mailbox, name: 'Reports', mailbox: options.mailbox }];
  await simulator.putTenant({ tenantId, domain, name: domain, users, ...options.tenant });

  const roles = { graph: ['Mail.Send', 'Mail.ReadWrite'], sharepoint: [] };
  const register = (changes: AppRegistration = {}) =>
    simulator.putApp(tenantId, clientId, { secret: MAIL_SECRET, roles, ...changes });
  await register(options.app);
  const settings = { cloud: options.tenant?.cloud, tenant_id: tenantId, client_id: clientId, mailbox };
  await saveMailSettings(admin, { ...settings, client_secret: MAIL_SECRET, ...options.settings });

  /** What this mailbox has accepted so far, oldest first: for one address, or for all. */
  const received = async (address?: string) =>
    (await simulator.mail())
      .filter((mail) => mail.mailbox === mailbox)
      .map(({ message, inSentItems }) => ({
        to: message.toRecipients?.map(({ emailAddress }) => emailAddress.address) ?? [],
        subject: message.subject ?? '',
        html: message.body?.content ?? '',
        attachments: (message.attachments ?? []).map(({ name, contentType, contentId, contentBytes }) => ({
          name,
          contentType,
          contentId,
          bytes: Buffer.from(contentBytes, 'base64'),
        })),
        message,
        inSentItems,
      }))
      .filter(({ to }) => !address || to.includes(address));

  return {
    tenantId,
    mailbox,
    settings,
    register,
    received,
    /** Waits for the nth mail to an address. */
    arrival: (address: string, nth = 1) =>
      eventually(async () => (await received(address))[nth - 1] ?? expect.unreachable(`No mail for ${address}.`)),
    /** Waits until a mail is sent, failed or unknown, and gives its row. */
    ended: (id: string) =>
      eventually(() =>
        db
          .selectFrom('mails')
          .selectAll()
          .where('id', '=', id)
          .where('ended_at', 'is not', null)
          .executeTakeFirstOrThrow(),
      ),
    /** Each fault strikes one send, in turn. `throttle` sends nothing and is retried; the others leave a mail unknown. */
    misbehave: (...faults: MailFault[]) => simulator.putMailFaults(mailbox, faults),
    /** Lets go of the answers that `hold` keeps back. */
    release: () => simulator.releaseMail(mailbox),
    /** Every send is refused with 403 from now on, so that a mail ends as failed. `register()` undoes it. */
    refuse: () => register({ exchange: { accessPolicy: [] } }),
    drafts: () => simulator.drafts(mailbox),
  };
}
