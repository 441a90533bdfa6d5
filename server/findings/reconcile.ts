import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { now } from '../clock';
import { lazyChunks } from '../collections';
import { type CheckInfo, type Detail, type Examination, type Failure, sourceOfCheck } from './check';
import { type CheckSetting, loadCheckSettings } from './check-settings';
import { type Cause, lockFindings, recordEvents } from './events';
import { type Finding, firstSeen, type Home, notSeen, type Sighting, type Step, seenAgain } from './life-cycle';
import { keepWhatChanges } from './past-descriptions';

const ROWS_PER_STATEMENT = 2000;

/** The findings that one look at the facts decides on: a fact set's, or a customer's own. */
export type Area = Pick<Home, 'tenant_profile_id' | 'fact_set_id' | 'place' | 'place_title'>;

/** Makes an area's findings say what its checks say now. Writes only those that change. */
export async function reconcile(trx: Transaction, area: Area, examinations: Examination[], cause?: Cause) {
  await lockFindings(trx, [area.tenant_profile_id]);
  const settings = await loadCheckSettings(trx, area.tenant_profile_id);
  const findings = Map.groupBy(await loadFindings(trx, area), ({ check_id }) => check_id);
  const steps = examinations.values().flatMap((examination) => {
    const { id } = examination.check;
    const home = { ...area, check_id: id, source: sourceOfCheck(id) };
    return stepsFor(examination, settings.get(id), home, findings.get(id) ?? []);
  });
  await storeSteps(trx, steps, cause);
}

const loadFindings = (trx: Transaction, { tenant_profile_id, fact_set_id }: Area) =>
  trx
    .selectFrom('findings')
    .selectAll()
    .where('tenant_profile_id', '=', tenant_profile_id)
    .where('fact_set_id', fact_set_id ? '=' : 'is', fact_set_id)
    .execute();

function* stepsFor(examination: Examination, setting: CheckSetting | undefined, home: Home, findings: Finding[]) {
  const at = now();
  const enabled = setting?.enabled ?? true;
  const unseen = new Map(findings.map((finding) => [finding.key, finding]));
  for (const failure of enabled ? examination.failures() : []) {
    const sighting = withSeverity(failure, examination.check, setting);
    const earlier = unseen.get(failure.key);
    unseen.delete(failure.key);
    yield earlier ? seenAgain(earlier, home, sighting, at) : firstSeen(home, sighting, at);
  }
  for (const finding of unseen.values()) {
    if (finding.state === 'resolved') continue;
    const earlier = { ...finding, detail: finding.detail as Detail };
    yield notSeen(finding, enabled ? examination.explainAbsence(earlier) : 'no_longer_checked', at);
  }
}

function withSeverity(failure: Failure, check: CheckInfo, setting?: CheckSetting): Sighting {
  if (setting?.severity) return { ...failure, severity: setting.severity, atLeast: false };
  const severity = failure.severity ?? check.severity;
  if (!severity) throw new Error(`The check ${check.id} gave a failure no severity.`);
  return { ...failure, severity };
}

const CHANGING_COLUMNS = [
  'subject',
  'place',
  'place_title',
  'summary',
  'detail',
  'digest',
  'severity',
  'state',
  'rechecked',
  'opened_at',
  'resolved_at',
  'resolution',
  'accepted_by',
  'accepted_reason',
  'accepted_until',
] as const satisfies (keyof Finding)[];

export async function storeSteps(trx: Transaction, steps: Iterable<Step | undefined>, cause?: Cause) {
  const assignments = CHANGING_COLUMNS.map((column) => sql`${sql.ref(column)} = ${sql.ref(`excluded.${column}`)}`);
  const taken = Iterator.from(steps).filter((step) => step !== undefined);
  for (const some of lazyChunks(taken, ROWS_PER_STATEMENT)) {
    const rows = JSON.stringify(some.map(({ finding }) => finding));
    await sql`
      with incoming as (select * from jsonb_populate_recordset(null::findings, ${rows}::jsonb)),
        ${keepWhatChanges(sql`incoming`)}
      insert into findings select * from incoming on conflict (id) do update set ${sql.join(assignments)}`.execute(trx);
    await recordEvents(
      trx,
      some.flatMap(({ events }) => events),
      cause,
    );
  }
}
