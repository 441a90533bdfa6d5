import { log } from '@/server/log';
import { isRemote, RemoteError } from '../remote-error';
import { attach } from './attach';
import { draftPath, type Mailbox, UnclearOutcome } from './mailbox';
import { fitsOneRequest, type Message, sendMailBody } from './message';
import { isTooLarge } from './refusals';

/** What the caller must have stored before the next step is taken. Either may throw to call the delivery off. */
export interface Journal {
  sending(): Promise<void>;
  draft(id: string | null): Promise<void>;
}

// In base64 this nears the 35 MB that a mailbox allows by default. More might bounce, which nobody here would see.
const MAX_FILE_BYTES = 25_000_000;

/** No route takes the message with its files. Nothing was sent. */
class TooLarge extends RemoteError {
  constructor(reason: string) {
    super('rejected', `The mail is too large for one request, and could not go another way. ${reason}`);
  }
}

/** Sends a message once, by the first route that takes it. After any error but `UnclearOutcome`, nothing was sent. */
export async function deliver(mailbox: Mailbox, message: Message & { htmlWithLink?: string }, journal: Journal) {
  try {
    await sendWithFiles(mailbox, message, journal);
    return { asLink: false };
  } catch (error) {
    const isSize = error instanceof TooLarge || (isRemote(error) && isTooLarge(error.answer));
    if (!isSize || !message.htmlWithLink) throw error;
    log.info({ reason: error.message }, 'A mail goes with a link in place of its files');
    const attachments = message.attachments.filter(({ contentId }) => contentId);
    await sendAtOnce(mailbox, { ...message, html: message.htmlWithLink, attachments }, journal);
    return { asLink: true };
  }
}

function sendWithFiles(mailbox: Mailbox, message: Message, journal: Journal) {
  const size = message.attachments.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size > MAX_FILE_BYTES) throw new TooLarge(`Its files are over ${MAX_FILE_BYTES / 1e6} MB.`);
  const fits = fitsOneRequest(sendMailBody(message, mailbox.account.sender));
  return (fits ? sendAtOnce : sendAsDraft)(mailbox, message, journal);
}

async function sendAtOnce(mailbox: Mailbox, message: Message, journal: Journal) {
  const { sender } = mailbox.account;
  try {
    await mailbox.send('sendMail', sendMailBody(message, sender), journal.sending);
  } catch (error) {
    // The sender's name needs `from`, which is refused where a mailbox's address is not its user name.
    if (!sender.name || !isRemote(error) || error.answer.code !== 'ErrorSendAsDenied') throw error;
    await mailbox.send('sendMail', sendMailBody(message, sender, { named: false }), journal.sending);
  }
}

async function sendAsDraft(mailbox: Mailbox, message: Message, journal: Journal) {
  const id = await mailbox.createDraft(message).catch(asTooLarge);
  try {
    await journal.draft(id);
    for (const attachment of message.attachments) await attach(mailbox, id, attachment).catch(asTooLarge);
    await mailbox.send(`${draftPath(id)}/send`, undefined, journal.sending);
  } catch (error) {
    // Deleting a draft that may be on its way could stop it.
    if (!(error instanceof UnclearOutcome) && (await discardDraft(mailbox, id))) await journal.draft(null);
    throw error;
  }
}

function asTooLarge(error: unknown): never {
  throw isRemote(error, 'denied', 'rejected') ? new TooLarge(error.message) : error;
}

/** Says whether it is gone. One that stays is untidy, and no reason to hold a mail back. */
export async function discardDraft(mailbox: Mailbox, id: string) {
  try {
    await mailbox.deleteDraft(id);
    return true;
  } catch (err) {
    if (!mailbox.options.signal.aborted) log.warn({ err }, 'An unsent draft could not be deleted from the mailbox');
    return false;
  }
}
