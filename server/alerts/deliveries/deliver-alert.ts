import type { Database, Transaction } from '@/db/connect';
import { now } from '@/server/clock';
import { log } from '@/server/log';
import { dequeue } from '@/server/queue/enqueue';
import type { QueuePayloads } from '@/server/queue/queues';
import type { Work } from '@/server/scans/source';
import { alertSchema } from '../messages/alert';
import { render } from '../messages/render';
import { type Letter, type Outcome, post } from '../network/post';
import { signatureHeaders } from '../network/signature';
import type { PostedFormat } from '../vocabulary';
import { openSecrets } from '../webhooks/secrets';
import { delayAfter } from './back-off';
import { recordHealth, settle } from './end-attempt';
import { type Delivery, lockDelivery, whyUnwanted } from './lock-delivery';
import { handToOutbox } from './mail-delivery';
import { queueAttempts } from './queue-delivery';

// Less than a stopping worker is given, so that an attempt under way ends and is not made twice.
const TIMEOUT_SECONDS = 15;
const TAKEN_FOR_DEAD_SECONDS = 60;

type Payload = QueuePayloads['deliver-alert'];

/** One attempt. No connection to the database is held while the receiver answers. */
export async function deliverAlert({ db, settings }: Work, payload: Payload, queueJobId: string) {
  const attempt = await whileOurs(db, payload, queueJobId, beginAttempt);
  if (!attempt) return;
  const { letter, standInId } = attempt;
  const outcome: Outcome = letter
    ? await post(letter, settings.WEBHOOK_ADDRESSES, TIMEOUT_SECONDS)
    : { problem: 'key_missing' };
  if (outcome.problem) log.warn({ ...payload, ...outcome }, 'An alert was not delivered');
  await whileOurs(db, payload, standInId, async (trx, delivery) => {
    await dequeue(trx, 'deliver-alert', [standInId]);
    await endAttempt(trx, delivery, outcome);
  });
}

export async function abandonDelivery({ db }: Work, payload: Payload, queueJobId: string) {
  await whileOurs(db, payload, queueJobId, giveUpInterrupted);
}

const whileOurs = <Result>(
  db: Database,
  { deliveryId }: Payload,
  queueJobId: string,
  step: (trx: Transaction, delivery: Delivery) => Promise<Result>,
) =>
  db.transaction().execute(async (trx) => {
    const delivery = await lockDelivery(trx, 'id', deliveryId);
    return delivery?.queue_job_id === queueJobId ? step(trx, delivery) : undefined;
  });

/**
 * Passes the delivery to a delayed stand-in job before anything is sent. A second worker with this same job then
 * finds nothing to do, and if this worker dies, the stand-in makes the next attempt.
 */
async function beginAttempt(trx: Transaction, delivery: Delivery) {
  const { id, webhook_id, webhook, attempts, max_attempts } = delivery;
  const problem = await whyUnwanted(trx, delivery);
  if (problem) return settle(trx, id, { problem });
  if (attempts >= max_attempts) return giveUpInterrupted(trx, delivery);
  if (webhook.format === 'mail') return handToOutbox(trx, delivery);

  await queueAttempts(trx, webhook_id, [id], TAKEN_FOR_DEAD_SECONDS);
  const { standInId } = await trx
    .updateTable('webhook_deliveries')
    .set({ status: 'sending', attempts: attempts + 1, attempted_at: now(), next_attempt_at: null, mail_id: null })
    .where('id', '=', id)
    .returning('queue_job_id as standInId')
    .$narrowType<{ standInId: string }>()
    .executeTakeFirstOrThrow();
  return { standInId, letter: await letterFor(trx, delivery, webhook.format) };
}

async function letterFor(
  trx: Transaction,
  { id, webhook_id, alert, created_at }: Delivery,
  format: PostedFormat,
): Promise<Letter | undefined> {
  const secrets = await openSecrets(trx, webhook_id);
  if (!secrets) return undefined;
  const body = render(format, alertSchema.parse(alert), created_at);
  const headers = format === 'json' ? signatureHeaders(id, body, secrets.signingSecrets) : {};
  return { address: secrets.address, headers, body };
}

async function endAttempt(trx: Transaction, { id, webhook_id, attempts, max_attempts }: Delivery, outcome: Outcome) {
  await recordHealth(trx, webhook_id, outcome);
  await settle(trx, id, outcome);
  const delay = outcome.problem && attempts < max_attempts ? delayAfter(attempts, outcome) : undefined;
  if (delay) await queueAttempts(trx, webhook_id, [id], delay);
}

async function giveUpInterrupted(trx: Transaction, delivery: Delivery): Promise<undefined> {
  await endAttempt(trx, { ...delivery, max_attempts: 0 }, { problem: 'interrupted' });
}
