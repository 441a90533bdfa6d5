import { type Expression, type SqlBool, sql } from 'kysely';
import type { Database, Transaction } from '@/db/connect';
import { systemActor } from '@/server/access/actor';
import { DAY_MS, fromNow, now } from '@/server/clock';
import { fileExpiry, selectRuns } from './run-queries';

async function deleteRuns(trx: Transaction, which: Expression<SqlBool>) {
  const deleted = await trx.deleteFrom('report_runs').where(which).returning('mail_id').execute();
  const mailIds = deleted.flatMap(({ mail_id }) => mail_id ?? []);
  await trx
    .deleteFrom('mails')
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(mailIds))))
    .execute();
}

export const deleteRunsOfReport = (trx: Transaction, reportId: string) => deleteRuns(trx, sql`report_id = ${reportId}`);

/** For erasing a customer, who is also in the files of reports on several. */
export const deleteRunsAbout = (trx: Transaction, tenantProfileId: string) =>
  deleteRuns(trx, sql`${tenantProfileId}::uuid = any(tenant_profile_ids)`);

/** Deletes files that are past their time, and what interrupted attempts left. The history stays. */
export async function pruneReportFiles(db: Database) {
  const expired = selectRuns(db, systemActor('Retention'))
    .where('run.file_size', 'is not', null)
    .where(fileExpiry, '<=', now())
    .clearSelect()
    .select('run.id');
  await db.updateTable('report_runs').set({ file_size: null, claim: null }).where('id', 'in', expired).execute();
  await db
    .deleteFrom('report_file_parts as part')
    .using('report_runs as run')
    .whereRef('run.id', '=', 'part.run_id')
    .whereRef('run.claim', 'is distinct from', 'part.claim')
    .execute();
  await db
    .deleteFrom('report_runs')
    .where('trigger', '=', 'preview')
    .where('created_at', '<', fromNow(-DAY_MS))
    .execute();
}
