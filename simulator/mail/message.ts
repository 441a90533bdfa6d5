import { z } from 'zod';

const recipient = z.strictObject({
  emailAddress: z.strictObject({ address: z.string(), name: z.string().optional() }),
});

export const attachmentSchema = z.strictObject({
  '@odata.type': z.literal('#microsoft.graph.fileAttachment'),
  name: z.string().min(1),
  contentType: z.string().optional(),
  contentBytes: z.base64(),
  isInline: z.boolean().optional(),
  contentId: z.string().optional(),
});

export const messageSchema = z.strictObject({
  subject: z.string().max(255).optional(),
  body: z.strictObject({ contentType: z.string().regex(/^(text|html)$/i), content: z.string() }).optional(),
  from: recipient.optional(),
  toRecipients: z.array(recipient).optional(),
  ccRecipients: z.array(recipient).optional(),
  bccRecipients: z.array(recipient).optional(),
  replyTo: z.array(recipient).optional(),
  attachments: z.array(attachmentSchema).optional(),
  internetMessageHeaders: z
    .array(z.strictObject({ name: z.string().regex(/^x-/i, 'Expected a name that starts with x-'), value: z.string() }))
    .optional(),
});

export type Message = z.output<typeof messageSchema>;
export type FileAttachment = z.output<typeof attachmentSchema>;

export const MEGABYTE = 1024 * 1024;

export const recipientsOf = ({ toRecipients = [], ccRecipients = [], bccRecipients = [] }: Message) =>
  [...toRecipients, ...ccRecipients, ...bccRecipients].map(({ emailAddress }) => emailAddress.address);

/** As it travels, with its files in base64. */
export const sizeOf = (message: Message) => Buffer.byteLength(JSON.stringify(message));
