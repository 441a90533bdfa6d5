import { z } from 'zod';
import { guid, line, time } from '@/server/schemas';
import { clientSecret, cloud } from '@/server/tenants/schemas';
import { mailAddress } from '../addresses';

const kind = z.enum(['certificate', 'secret']);

/** Empty text counts as none, since that is what a form sends. */
const optional = (schema: z.ZodType<string, string>) =>
  z
    .string()
    .trim()
    .nullish()
    .transform((text) => text || null)
    .pipe(schema.nullable());

export const mailSettingsFields = z.strictObject({
  cloud: cloud.default('commercial'),
  tenant_id: guid,
  client_id: guid,
  credential_kind: kind.optional().meta({
    description: 'Default: secret if one is given, else as it was, else certificate. Clearview makes the certificate.',
  }),
  client_secret: clientSecret.optional().meta({
    description: 'Never shown again. It must be given anew when the cloud, the tenant or the client id changes.',
  }),
  mailbox: mailAddress.meta({ description: 'The user name of the mailbox that sends.' }),
  sender_name: optional(line(100)).meta({ description: "Exchange may show the mailbox's own name in its place." }),
  reply_to: optional(mailAddress),
});

const credentialSchema = z
  .object({
    kind,
    thumbprint: z.string().nullable().meta({ description: 'SHA-1 in hexadecimal, as Entra shows it.' }),
    expires_at: time.nullable(),
    created_at: time,
  })
  .meta({ id: 'MailCredential' });

export const mailSettingsSchema = z
  .object({
    cloud,
    tenant_id: z.guid(),
    client_id: z.guid(),
    mailbox: z.string(),
    sender_name: z.string().nullable(),
    reply_to: z.string().nullable(),
    credential: credentialSchema,
    pending_credential: credentialSchema
      .nullable()
      .meta({ description: 'A new certificate, which takes over at the first check in which Entra accepts it.' }),
  })
  .meta({ id: 'MailSettings' });
