import { z } from 'zod';
import type { Database } from '@/db/connect';
import { notFound } from '../errors';
import { count, time } from '../schemas';
import { MAIL_PURPOSES, MAIL_STATUSES, type MailPurpose } from './vocabulary';

export const mailSchema = z
  .object({
    id: z.guid(),
    purpose: z.enum(MAIL_PURPOSES),
    tenant_profile_id: z.guid().nullable(),
    recipients: z.array(z.string()),
    subject: z.string(),
    status: z.enum(MAIL_STATUSES).meta({
      description: 'sent: Exchange has accepted it. failed: surely nothing went. unknown: it may have gone.',
    }),
    attempts: count,
    problem: z.string().nullable().meta({ description: 'What went wrong in the latest attempt, and what to do.' }),
    sent_as_link: z.boolean().meta({ description: 'It was too large, and went with a link in place of its files.' }),
    created_at: time,
    next_attempt_at: time.nullable(),
    ended_at: time.nullable(),
  })
  .meta({ id: 'Mail' });

export const selectMails = (db: Database) => db.selectFrom('mails').selectAll().$narrowType<{ purpose: MailPurpose }>();

export const loadMail = (db: Database, id: string) =>
  selectMails(db)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('mail'));
