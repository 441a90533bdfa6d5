import type { FileAttachment, Message } from './message';

/** What can go wrong with one request. The last strikes when a file is added to a draft, and the others at a send. */
export const MAIL_FAULTS = ['throttle', 'fail-before', 'fail-after', 'hang-up', 'hold', 'fail-attachment'] as const;
export type MailFault = (typeof MAIL_FAULTS)[number];

export interface SentMail {
  id: string;
  mailbox: string;
  receivedAt: string;
  message: Message;
  /** Whether the mailbox's owner can read it there. */
  inSentItems: boolean;
}

export interface UploadSession {
  token: string;
  draft: Message;
  attachment: Omit<FileAttachment, 'contentBytes'>;
  size: number;
  chunks: Buffer[];
}

/** What Exchange keeps for one user. It outlasts a load of the tenant. */
export class Mailbox {
  readonly sent: SentMail[] = [];
  readonly drafts = new Map<string, Message>();
  readonly uploads = new Map<string, UploadSession>();
  faults: MailFault[] = [];
  #held: (() => void)[] = [];

  /** The next fault, if it is one for this kind of request. */
  takeFault(request: 'send' | 'attachment'): MailFault | undefined {
    const isForAttachment = this.faults[0] === 'fail-attachment';
    return isForAttachment === (request === 'attachment') ? this.faults.shift() : undefined;
  }

  get heldAnswers(): number {
    return this.#held.length;
  }

  hold(): Promise<void> {
    return new Promise((release) => this.#held.push(release));
  }

  release(): void {
    for (const release of this.#held.splice(0)) release();
  }
}
