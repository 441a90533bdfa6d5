import type { Transaction } from '@/db/connect';
import { now } from '@/server/clock';
import { AFTER_MAIL } from '../after-mail';
import { goesToSentItems, type MailPurpose } from '../vocabulary';
import { type Mail, queueAttempt, updateMail } from './attempts';
import { secondsUntilRetry } from './back-off';
import { pauseMailbox } from './pace';

const LONGEST_PAUSE_SECONDS = 86_400;
const MAY_HAVE_GONE = 'The mail may have gone all the same.';
const WHERE_TO_LOOK = "Look in the mailbox's Sent Items before you send it again.";

export type Outcome =
  | { kind: 'sent'; asLink: boolean }
  | { kind: 'unsent' | 'unclear'; problem: string; retryAfterSeconds?: number }
  /** The worker is stopping, and nothing was sent. */
  | { kind: 'put_back' };

type Ending = Pick<Mail, 'status' | 'problem'> & Partial<Pick<Mail, 'sent_as_link' | 'draft_id'>>;

export async function endMail(trx: Transaction, id: string, ending: Ending) {
  const mail = await updateMail(trx, id, { ...ending, next_attempt_at: null, ended_at: now() });
  await trx.deleteFrom('mail_bodies').where('id', '=', id).execute();
  await AFTER_MAIL[mail.purpose as MailPurpose]?.(trx, mail);
}

export function endAsUnknown(trx: Transaction, { id, purpose }: Mail, reason: string) {
  const advice = goesToSentItems(purpose) ? `${MAY_HAVE_GONE} ${WHERE_TO_LOOK}` : MAY_HAVE_GONE;
  return endMail(trx, id, { status: 'unknown', problem: `${reason} ${advice}` });
}

/** Acts on how the mail's latest attempt went. */
export async function settle(trx: Transaction, mail: Mail, outcome: Outcome, baseDelaySeconds: number) {
  const { id, attempts } = mail;
  // Also from a worker that was taken for dead: its answer is surer than that guess.
  if (outcome.kind === 'sent') {
    return endMail(trx, id, { status: 'sent', problem: null, sent_as_link: outcome.asLink, draft_id: null });
  }
  if (mail.ended_at) return;
  if (outcome.kind === 'put_back') {
    await updateMail(trx, id, { attempts: attempts - 1 });
    return queueAttempt(trx, id);
  }

  const { problem } = outcome;
  const askedSeconds = Math.min(Math.ceil(outcome.retryAfterSeconds ?? 0), LONGEST_PAUSE_SECONDS);
  // Also after a 503, or each mail behind this one would meet the same answer and be left unknown.
  if (askedSeconds > 0) await pauseMailbox(trx, askedSeconds);
  if (outcome.kind === 'unclear') return endAsUnknown(trx, mail, problem);

  const delay = secondsUntilRetry(attempts, baseDelaySeconds);
  // Somebody is waiting for the result of a test.
  if (delay === undefined || mail.purpose === 'test') return endMail(trx, id, { status: 'failed', problem });
  await updateMail(trx, id, { problem });
  await queueAttempt(trx, id, Math.max(askedSeconds, delay));
}
