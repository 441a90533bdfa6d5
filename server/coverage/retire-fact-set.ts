import type { Transaction } from '@/db/connect';
import { now } from '../clock';
import { FactDraft } from '../facts/draft';
import { type FactSetRead, publishFacts } from '../facts/publish';
import { lockFindings } from '../findings/events';
import { resolveAllAsDeleted } from '../findings/examine';
import type { JobRow } from '../scans/job-queries';

/** Ends all facts and findings of a target that is known to be gone. If it is restored, it picks up where it was. */
export async function retireFactSet(trx: Transaction, job: JobRow, gone: Omit<FactSetRead, 'gaps'>) {
  await lockFindings(trx, [job.fact_owner_id]);
  const { setId } = await publishFacts(trx, new FactDraft(trx), job.fact_owner_id, { ...gone, gaps: [] });
  await trx.updateTable('fact_sets').set({ gone_at: now(), examined_as: null }).where('id', '=', setId).execute();
  await resolveAllAsDeleted(trx, job.fact_owner_id, setId, { jobId: job.id });
}
