import { randomUUID } from 'node:crypto';
import type { Database, Transaction } from '@/db/connect';
import { now } from '../clock';
import { AppError } from '../errors';
import { seal } from '../secrets/encryption';
import type { Letter } from './letter';
import { queueAttempt } from './outbox/attempts';

// Exchange refuses a longer one.
const MAX_SUBJECT_LENGTH = 255;

function asSubject(text: string) {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return (line.length > MAX_SUBJECT_LENGTH ? `${line.slice(0, MAX_SUBJECT_LENGTH - 1)}…` : line).toWellFormed();
}

export const isMailSetUp = async (db: Database) =>
  Boolean(await db.selectFrom('mail_settings').select('mailbox').executeTakeFirst());

export const mailNotSetUp = () =>
  new AppError('conflict', 'Mail is not set up yet. An admin can do that under Settings, Mail.');

/** For a use case that mails, so that whoever asks hears at once. */
export async function requireMail(db: Database) {
  if (!(await isMailSetUp(db))) throw mailNotSetUp();
}

/** Puts a letter in the outbox, from where a worker sends it once at most. Returns the mail's id. */
export async function queueMail(trx: Transaction, letter: Letter) {
  const { purpose, tenantProfileId, to, subject, html, htmlWithLink, attachments = [] } = letter;
  const id = randomUUID();
  await trx
    .insertInto('mails')
    .values({
      id,
      purpose,
      tenant_profile_id: tenantProfileId,
      recipients: to,
      subject: asSubject(subject),
      status: 'waiting',
      created_at: now(),
    })
    .execute();
  await trx
    .insertInto('mail_bodies')
    .values({ id, ...seal(JSON.stringify({ html, htmlWithLink }), id) })
    .execute();
  for (const [position, { name, contentType, contentId, bytes }] of attachments.entries()) {
    await trx
      .insertInto('mail_attachments')
      .values({
        mail_id: id,
        position,
        name,
        content_type: contentType,
        content_id: contentId,
        bytes: Buffer.from(bytes),
      })
      .execute();
  }
  await queueAttempt(trx, id);
  return id;
}
