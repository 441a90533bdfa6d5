import type { Updateable } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { Mails } from '@/db/schema';
import { takeBackIfOutdated } from '@/server/alerts/deliveries/mail-delivery';
import { deliver, discardDraft, type Journal } from '@/server/clients/mail/deliver';
import { Mailbox, UnclearOutcome } from '@/server/clients/mail/mailbox';
import { isRemote } from '@/server/clients/remote-error';
import { now } from '@/server/clock';
import { AppError } from '@/server/errors';
import { log } from '@/server/log';
import type { QueuePayloads } from '@/server/queue/queues';
import type { Work } from '@/server/scans/source';
import { loadAccount } from '../settings/account';
import { type Claim, lockMail, type Mail, queueAttempt, updateMail } from './attempts';
import { loadMessage } from './load-message';
import { secondsUntilTurn } from './pace';
import { endAsUnknown, endMail, type Outcome, settle } from './settle';

const WORKER_DIED = 'The worker stopped while it was sending.';
const ABANDONED = "The mail was not sent, because each attempt broke off. The worker's log may say why.";

type Payload = QueuePayloads['send-mail'];

/** Another worker has taken the mail over, or the mail was deleted with its customer. */
class NoLongerOurs extends Error {}

/** One attempt. No connection to the database is held while Exchange answers. */
export async function sendMail(work: Work, { mailId }: Payload, queueJobId: string) {
  const { db, settings } = work;
  const mail = await whileOurs(db, { id: mailId, queue_job_id: queueJobId }, (trx, found) =>
    beginAttempt(trx, found, settings.MAIL_PER_MINUTE),
  );
  if (!mail) return;
  const outcome = await attempt(work, mail).catch((error) => outcomeOf(error, work.signal));
  if (!outcome) return;
  if ('problem' in outcome) log.warn({ mailId, ...outcome }, 'A mail did not go as it should');
  await whileOurs(db, mail, (trx, current) => settle(trx, current, outcome, settings.MAIL_RETRY_BASE_DELAY_SEC));
}

export async function abandonMail(work: Work, { mailId }: Payload, queueJobId: string) {
  const unsent = await whileOurs(work.db, { id: mailId, queue_job_id: queueJobId }, async (trx, mail) => {
    if (mail.status === 'sending') await endAsUnknown(trx, mail, WORKER_DIED);
    if (mail.status !== 'waiting') return undefined;
    await endMail(trx, mailId, { status: 'failed', problem: ABANDONED });
    return mail;
  });
  if (unsent?.draft_id) await discardDraft(await openMailbox(work, unsent), unsent.draft_id);
}

const whileOurs = <Result>(db: Database, claim: Claim, step: (trx: Transaction, mail: Mail) => Promise<Result>) =>
  db.transaction().execute(async (trx) => {
    const mail = await lockMail(trx, claim);
    return mail && step(trx, mail);
  });

/** Counting the attempt takes the mail from any worker that has the same job and has not begun to send. */
async function beginAttempt(trx: Transaction, mail: Mail, perMinute: number) {
  // The queue hands a job out again only when its worker has fallen silent.
  if (mail.status === 'sending') await endAsUnknown(trx, mail, WORKER_DIED);
  if (mail.status !== 'waiting') return undefined;
  const wait = await secondsUntilTurn(trx, mail, perMinute);
  if (wait > 0) return void (await queueAttempt(trx, mail.id, wait));
  // Only now, because `settle` too locks the mailbox before an alert's destination.
  if (mail.purpose === 'alert' && (await takeBackIfOutdated(trx, mail))) return undefined;
  return updateMail(trx, mail.id, { attempts: mail.attempts + 1, attempted_at: now(), next_attempt_at: null });
}

async function openMailbox({ db, settings, signal }: Work, mail: Mail) {
  const account = await loadAccount(db);
  // A test gets a token of its own, and so sees what was granted or withdrawn a moment ago.
  const shareTokensAs = mail.purpose === 'test' ? mail.id : account.credentialId;
  return new Mailbox(account, { timeoutSeconds: settings.MAIL_HTTP_TIMEOUT_SEC, signal, shareTokensAs });
}

async function attempt(work: Work, mail: Mail): Promise<Outcome> {
  async function note(changes: Updateable<Mails>) {
    const noted = await whileOurs(
      work.db,
      mail,
      async (trx, { ended_at }) => !ended_at && updateMail(trx, mail.id, changes),
    );
    if (!noted) throw new NoLongerOurs();
  }
  const journal: Journal = { sending: () => note({ status: 'sending' }), draft: (draft_id) => note({ draft_id }) };
  const mailbox = await openMailbox(work, mail);
  const message = await loadMessage(work.db, mail);
  if (mail.draft_id && (await discardDraft(mailbox, mail.draft_id))) await journal.draft(null);
  return { kind: 'sent', ...(await deliver(mailbox, message, journal)) };
}

function outcomeOf(error: unknown, stopping: AbortSignal): Outcome | undefined {
  if (error instanceof NoLongerOurs) return undefined;
  if (error instanceof UnclearOutcome) {
    return { kind: 'unclear', problem: error.message, retryAfterSeconds: error.retryAfterSeconds };
  }
  if (stopping.aborted && error === stopping.reason) return { kind: 'put_back' };
  if (error instanceof AppError) return { kind: 'unsent', problem: error.message };
  if (!isRemote(error)) throw error;
  return { kind: 'unsent', problem: error.message, retryAfterSeconds: error.answer.retryAfterSeconds };
}
