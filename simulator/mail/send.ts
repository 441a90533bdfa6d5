import { randomUUID } from 'node:crypto';
import { graphError } from '../graph/errors';
import type { Reply } from '../http/messages';
import { MEGABYTE, type Message, recipientsOf, sizeOf } from './message';
import { type OpenMailbox, throttled } from './open-mailbox';

const MAX_RECIPIENTS = 500;
const DEFAULT_MAX_MEGABYTES = 35;
const ACCEPTED: Reply = { status: 202, headers: {}, body: '' };

export const unavailable = () =>
  graphError(503, 'ErrorServerBusy', 'The server cannot service this request right now.', { 'Retry-After': '1' });

interface Sending {
  saveToSentItems?: boolean;
  onAccepted?(): void;
}

/** Accepts a message, unless it is refused or a fault strikes. */
export function send({ owner, mailbox }: OpenMailbox, message: Message, sending: Sending): Reply {
  const { saveToSentItems: inSentItems = true, onAccepted } = sending;
  const fault = mailbox.takeFault('send');
  if (fault === 'throttle') throw throttled('IncomingBytes');
  if (fault === 'fail-before') throw unavailable();
  check({ owner, mailbox }, message);

  mailbox.sent.push({
    id: randomUUID(),
    mailbox: owner.upn,
    receivedAt: new Date().toISOString(),
    message,
    inSentItems,
  });
  onAccepted?.();
  if (fault === 'fail-after') throw graphError(504, 'UnknownError', 'The gateway timed out.');
  return { ...ACCEPTED, hangsUp: fault === 'hang-up', heldUntil: fault === 'hold' ? mailbox.hold() : undefined };
}

function check({ owner }: OpenMailbox, message: Message): void {
  const { address = owner.upn, maxMegabytes = DEFAULT_MAX_MEGABYTES } = owner.mailbox || {};
  const recipients = recipientsOf(message);
  const isBad = (recipient: string) => !/^[^\s@<>,;]+@[^\s@<>,;]+$/.test(recipient);
  if (recipients.length === 0 || recipients.length > MAX_RECIPIENTS || recipients.some(isBad)) {
    throw graphError(400, 'ErrorInvalidRecipients', 'At least one recipient is not valid.');
  }
  if (message.from && message.from.emailAddress.address.toLowerCase() !== address.toLowerCase()) {
    throw graphError(403, 'ErrorSendAsDenied', 'The account does not have the right to send mail as this sender.');
  }
  if (sizeOf(message) > maxMegabytes * MEGABYTE) {
    throw graphError(400, 'ErrorMessageSizeExceeded', 'The message exceeds the maximum supported size.');
  }
}
