import { randomUUID } from 'node:crypto';
import type { Updateable } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import type { ReportRuns } from '@/db/schema';
import { systemActor } from '@/server/access/actor';
import { fromNow, now } from '@/server/clock';
import { AppError } from '@/server/errors';
import { log } from '@/server/log';
import { secondsUntilRetry } from '@/server/mail/outbox/back-off';
import { queueMail } from '@/server/mail/queue-mail';
import type { QueuePayloads } from '@/server/queue/queues';
import type { Work } from '@/server/scans/source';
import { findLockedReport } from '../definitions/report-queries';
import { auditIfFailed } from './audit-failure';
import { type ClaimedRun, produce } from './produce';
import { queueRun } from './start-run';

const WORKER = systemActor('Reports');
const UNFINISHED = ['queued', 'generating'] as const;

type Payload = QueuePayloads['make-report'];

/** Makes a run's file. For a delivery, its mail enters the outbox in the transaction that ends the run, so only once. */
export async function makeReport(work: Work, { runId }: Payload) {
  const run = await claimRun(work.db, runId);
  if (!run) return;
  try {
    const { file, letter } = await produce(work, run);
    await whileClaimed(work.db, run, async (trx) => {
      const mail_id = letter && (await queueMail(trx, letter));
      await update(trx, run, { ...file, mail_id, status: 'generated', problem: null, ended_at: now() });
    });
  } catch (error) {
    await whileClaimed(work.db, run, (trx) => afterFailure(trx, work, run, error));
  }
}

export async function abandonReport({ db }: Work, { runId }: Payload) {
  const run = await claimRun(db, runId);
  const problem = 'The worker stopped each time that it tried to make this report. It may be short of memory.';
  if (run) await whileClaimed(db, run, (trx) => fail(trx, run, problem));
}

const claimRun = (db: Database, id: string) =>
  db
    .updateTable('report_runs')
    .set((eb) => ({
      status: 'generating',
      claim: randomUUID(),
      attempts: eb('attempts', '+', 1),
      next_attempt_at: null,
    }))
    .where('id', '=', id)
    .where('status', 'in', UNFINISHED)
    .returningAll()
    .$narrowType<{ claim: string }>()
    .executeTakeFirst();

const whileClaimed = (
  db: Database,
  { id, report_id, claim }: ClaimedRun,
  step: (trx: Transaction) => Promise<unknown>,
) =>
  db.transaction().execute(async (trx) => {
    await findLockedReport(trx, WORKER, report_id);
    const stillOurs = await trx
      .selectFrom('report_runs')
      .select('id')
      .where((eb) => eb.and({ id, claim, status: 'generating' }))
      .forNoKeyUpdate()
      .executeTakeFirst();
    if (stillOurs) await step(trx);
  });

const update = (trx: Transaction, { id }: ClaimedRun, changes: Updateable<ReportRuns>) =>
  trx.updateTable('report_runs').set(changes).where('id', '=', id).execute();

async function afterFailure(trx: Transaction, { signal, settings }: Work, run: ClaimedRun, error: unknown) {
  if (signal.aborted) {
    await update(trx, run, { status: 'queued', claim: null, attempts: run.attempts - 1 });
    return queueRun(trx, run);
  }
  const explained = error instanceof AppError ? error : undefined;
  if (explained && explained.code !== 'internal') return fail(trx, run, explained.message);

  log.error({ err: error, reference: run.id }, 'A report could not be made');
  const problem = `${explained?.message ?? 'The report could not be made.'} The worker's log has the cause under ${run.id}.`;
  // Whoever asked for a file is waiting for it, and can ask again.
  const delaySeconds = run.recipients ? secondsUntilRetry(run.attempts, settings.MAIL_RETRY_BASE_DELAY_SEC) : undefined;
  if (delaySeconds === undefined) return fail(trx, run, problem);
  await update(trx, run, { status: 'queued', claim: null, problem, next_attempt_at: fromNow(delaySeconds * 1000) });
  await queueRun(trx, run, delaySeconds);
}

async function fail(trx: Transaction, run: ClaimedRun, problem: string) {
  await update(trx, run, { status: 'failed', claim: null, problem, ended_at: now() });
  await auditIfFailed(trx, 'run.id', run.id);
}
