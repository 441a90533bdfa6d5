import type { NotNull } from 'kysely';
import type { Database } from '@/db/connect';
import { descriptionsAt } from '@/server/findings/past-descriptions';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import { wordCheck, wordFinding } from './finding-wording';
import type { Standing } from './standings';

type Known = Pick<Standing, 'finding_id' | 'tenant_profile_id' | 'state' | 'acceptance'>;

/** Adds what each of these findings said just before `asOf`, in the report's language. */
export async function describeFindings<Row extends Known>(db: Database, spec: ReportSpec, words: Words, rows: Row[]) {
  const ids = rows.map(({ finding_id }) => finding_id);
  const descriptions = await descriptionsAt(db, ids, spec.asOf);
  const acceptances = await loadAcceptances(db, rows);
  const customers = new Map(spec.customers.map(({ id, name }) => [id, name]));
  const checkIds = new Set(descriptions.values().map(({ check_id }) => check_id));
  const checks = new Map(checkIds.values().map((id) => [id, wordCheck(id, words)]));

  return rows.map((row) => {
    const description = descriptions.get(row.finding_id);
    const check = description && checks.get(description.check_id);
    const customer = customers.get(row.tenant_profile_id);
    if (!description || !check || customer === undefined)
      throw new Error('A customer was deleted while its report was being made.');
    const accepted = acceptances.get(row.finding_id);
    return { ...row, ...description, ...wordFinding(description, words), customer, check, accepted };
  });
}

export type Described<Row extends Known> = Awaited<ReturnType<typeof describeFindings<Row>>>[number];

async function loadAcceptances(db: Database, rows: Known[]) {
  const ids = rows.flatMap(({ state, acceptance }) => (state === 'accepted' && acceptance ? acceptance : []));
  const events = await db
    .selectFrom('finding_events')
    .select(['finding_id', 'actor_name as by', 'text as reason', 'accepted_until as until'])
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(ids))))
    .$narrowType<{ by: NotNull; reason: NotNull; until: NotNull }>()
    .execute();
  return new Map(events.map(({ finding_id, ...acceptance }) => [finding_id, acceptance]));
}
