import type { Selectable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { Mails } from '@/db/schema';
import { afterAlertMail } from '../alerts/deliveries/after-alert-mail';
import { auditIfFailed } from '../reports/runs/audit-failure';
import type { MailPurpose } from './vocabulary';

/**
 * What follows from a mail, in the transaction that ends it as sent, failed or unknown. It runs a second time when a
 * late answer turns unknown into sent.
 */
export const AFTER_MAIL: Partial<Record<MailPurpose, (trx: Transaction, mail: Selectable<Mails>) => Promise<void>>> = {
  report: (trx, { id }) => auditIfFailed(trx, 'run.mail_id', id),
  alert: afterAlertMail,
};
