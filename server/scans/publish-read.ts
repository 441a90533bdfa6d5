import type { Updateable } from 'kysely';
import type { Transaction } from '@/db/connect';
import type { ScanTargets } from '@/db/schema';
import type { FactDraft } from '../facts/draft';
import { confirmFacts, type Gap, publishFacts } from '../facts/publish';
import { lockFindings } from '../findings/events';
import { examineFactSet } from '../findings/examine';
import type { JobRow } from './job-queries';
import type { TargetRead } from './source';

const MISSED_EXAMPLES = 20;

/** Stores what was read as facts, and those as findings. Returns what there is to say of the target. */
export async function publishRead(
  trx: Transaction,
  job: JobRow,
  draft: FactDraft,
  read: TargetRead,
): Promise<Updateable<ScanTargets>> {
  const { address, title } = read;
  if ('skipped' in read) return { address, title, status: 'skipped', message: read.skipped };

  const { riskCounts, note = null, missed = [] } = read;
  const { facts, survivors } = 'facts' in read ? read : {};
  await lockFindings(trx, [job.fact_owner_id]);
  const { setId, version } =
    'facts' in read
      ? await publishFacts(trx, draft, job.fact_owner_id, read.facts)
      : await confirmFacts(trx, read.unchanged.setId, read.changeToken);
  await examineFactSet(trx, setId, { survivors, jobId: job.id });

  const gaps = facts?.gaps ?? [];
  return {
    address,
    title,
    status: gaps.length > 0 ? 'partial' : 'completed',
    message: summarize(gaps),
    gaps: JSON.stringify(gaps),
    read_kind: facts ? (facts.incremental ? 'changes' : 'whole') : 'unchanged',
    read_note: note,
    missed_count: missed.length,
    missed_examples: missed.slice(0, MISSED_EXAMPLES),
    fact_set_id: setId,
    fact_version: version,
    critical_count: riskCounts.critical,
    high_count: riskCounts.high,
    medium_count: riskCounts.medium,
    low_count: riskCounts.low,
  };
}

function summarize([first, ...others]: Gap[]) {
  if (!first) return null;
  const rest =
    others.length === 1 ? ' 1 other part was not read either.' : ` ${others.length} other parts were not read either.`;
  return `${first.address}: ${first.reason}${others.length > 0 ? rest : ''}`;
}
