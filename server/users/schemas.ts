import { z } from 'zod';
import { ROLES } from '../access/roles';
import { time } from '../schemas';
import { USER_STATES } from './vocabulary';

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(z.email({ error: 'This must be a mail address.' }).max(254));

export const userSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    email: z.string(),
    role: z.enum(ROLES),
    tenant_profile_ids: z.array(z.guid()).nullable().meta({ description: 'Null when they reach all customers.' }),
    state: z.enum(USER_STATES),
    has_password: z.boolean(),
    has_entra: z.boolean(),
    has_second_factor: z.boolean(),
    link_expires_at: time.nullable().meta({ description: 'Of an invitation or reset link that has not been used.' }),
    link_mail_id: z.guid().nullable().meta({ description: 'The mail that carries that link, if any.' }),
    last_signed_in_at: time.nullable(),
    created_at: time,
  })
  .meta({ id: 'User' });

export const userLinkSchema = z
  .object({
    url: z.string().meta({ description: 'Shown only this once.' }),
    expires_at: time,
    mail_id: z.guid().nullable().meta({ description: 'Null without send_mail.' }),
  })
  .meta({ id: 'UserLink' });

export const sendMail = z.boolean().optional().meta({ description: "Also mails the link to the user's address." });
