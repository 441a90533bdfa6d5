import type { Transaction } from '@/db/connect';
import { invalidField } from '@/server/errors';
import { requireMail } from '@/server/mail/queue-mail';
import type { WebhookFormat } from '../vocabulary';
import type { Webhook } from './webhook-queries';

interface Destination {
  format: WebhookFormat;
  address?: string;
  recipients?: string[];
}

/** Mail has recipients and every other format an address. Whichever is not given stays as it was `before`. */
export async function destinationColumns(trx: Transaction, given: Destination, before?: Webhook) {
  const { format, address } = given;
  if (format !== 'mail') {
    if (given.recipients) throw invalidField('recipients', 'Only the format mail has recipients.');
    const host = address ? new URL(address).host : before?.host;
    if (!host) throw invalidField('address', 'This is required.');
    return { format, host, recipients: null };
  }
  if (address) throw invalidField('address', 'The format mail has recipients in place of an address.');
  const recipients = given.recipients ?? before?.recipients;
  if (!recipients?.length) throw invalidField('recipients', 'Name at least one recipient.');
  if (before?.format !== 'mail') await requireMail(trx);
  return { format, host: null, recipients };
}
