import type { Database } from '@/db/connect';
import { unseal } from '@/server/secrets/encryption';
import type { Letter } from '../letter';
import { goesToSentItems } from '../vocabulary';
import type { Mail } from './attempts';

export async function loadMessage(db: Database, { id, purpose, recipients, subject }: Mail) {
  const sealed = await db.selectFrom('mail_bodies').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
  const bodies: Pick<Letter, 'html' | 'htmlWithLink'> = JSON.parse(unseal(sealed, id));
  const rows = await db
    .selectFrom('mail_attachments')
    .selectAll()
    .where('mail_id', '=', id)
    .orderBy('position')
    .execute();
  const attachments = rows.map(({ name, content_type, content_id, bytes }) => ({
    name,
    contentType: content_type,
    contentId: content_id ?? undefined,
    bytes,
  }));
  return { to: recipients, subject, ...bodies, attachments, saveToSentItems: goesToSentItems(purpose) };
}
