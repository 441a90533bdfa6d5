import type { MailPurpose } from './vocabulary';

export interface Attachment {
  name: string;
  contentType: string;
  bytes: Uint8Array;
  /** Makes it an inline image, which the body shows as `cid:<contentId>`. */
  contentId?: string;
}

/** A mail as its writer hands it to the outbox. */
export interface Letter {
  purpose: MailPurpose;
  /** The customer that it is about, with whom it is deleted. */
  tenantProfileId?: string | null;
  to: string[];
  subject: string;
  html: string;
  attachments?: Attachment[];
  /** The body to send, with the inline images alone, when the files are too large for any route. */
  htmlWithLink?: string;
}
