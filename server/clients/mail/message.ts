import type { Attachment } from '@/server/mail/letter';

export interface Message {
  to: string[];
  subject: string;
  html: string;
  attachments: Attachment[];
  /** Only sendMail can do without the copy. A mail that needs a draft always leaves one. */
  saveToSentItems: boolean;
}

export interface Sender {
  mailbox: string;
  name: string | null;
  replyTo: string | null;
}

// Graph takes "4 MB". This is under it, however that is counted.
const MAX_REQUEST_BYTES = 4_000_000;

export const fitsOneRequest = (body: object) => Buffer.byteLength(JSON.stringify(body)) <= MAX_REQUEST_BYTES;

const recipient = (address: string, name?: string | null) => ({ emailAddress: { address, ...(name && { name }) } });

export const describeAttachment = ({ name, contentType, contentId }: Attachment) => ({
  name,
  contentType,
  ...(contentId && { contentId, isInline: true }),
});

export const fileAttachment = (attachment: Attachment) => ({
  '@odata.type': '#microsoft.graph.fileAttachment',
  ...describeAttachment(attachment),
  contentBytes: Buffer.from(attachment.bytes).toString('base64'),
});

/** Without attachments, and without `from`: Exchange fills that in. */
export const draftOf = ({ to, subject, html }: Message, { name, replyTo }: Sender) => ({
  subject,
  body: { contentType: 'HTML', content: html },
  toRecipients: to.map((address) => recipient(address)),
  ...(replyTo && { replyTo: [recipient(replyTo, name)] }),
});

export const sendMailBody = (message: Message, sender: Sender, { named = true } = {}) => ({
  message: {
    ...draftOf(message, sender),
    ...(named && sender.name && { from: recipient(sender.mailbox, sender.name) }),
    attachments: message.attachments.map(fileAttachment),
  },
  saveToSentItems: message.saveToSentItems,
});
