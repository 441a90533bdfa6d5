import { hash } from 'node:crypto';
import { sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { now } from '../clock';
import type { Survivors } from '../scans/source';
import { sourceNamed } from '../sources';
import { VERSION } from '../version';
import { loadCheckSettings } from './check-settings';
import { type Cause, lockFindings } from './events';
import { notSeen } from './life-cycle';
import { reconcile, storeSteps } from './reconcile';

interface Occasion extends Cause {
  survivors?: Survivors;
}

/** Runs a source's checks over the newest facts of one set. Those of a one-off scan make no findings. */
export async function examineFactSet(
  trx: Transaction,
  setId: string,
  { survivors = new Map(), ...cause }: Occasion = {},
) {
  const selectSet = trx
    .selectFrom('fact_sets')
    .innerJoin('tenant_profiles as profile', 'profile.id', 'owner_id')
    .selectAll('fact_sets')
    .where('fact_sets.id', '=', setId)
    .where('gone_at', 'is', null);
  const found = await selectSet.executeTakeFirst();
  if (!found) return;
  await lockFindings(trx, [found.owner_id]);
  // Again, since whoever held the lock may have published.
  const set = await selectSet.executeTakeFirst();
  if (!set) return;

  const source = sourceNamed(set.source);
  const settings = [...(await loadCheckSettings(trx, set.owner_id))];
  const inputs = [VERSION, source.checks, settings, set.version, set.gaps, await source.otherInputs(trx, set.owner_id)];
  const examinedAs = hash('sha1', JSON.stringify(inputs), 'base64');
  if (examinedAs === set.examined_as) return;

  const { title, examinations } = await source.examine(trx, set, survivors);
  const area = { tenant_profile_id: set.owner_id, fact_set_id: set.id, place: set.label, place_title: title };
  await reconcile(trx, area, examinations, cause);
  await trx.updateTable('fact_sets').set({ examined_as: examinedAs }).where('id', '=', setId).execute();
}

/** Outside a scan. Findings that the latest scan could not recheck stay marked so. */
export async function reexamineFactSet(trx: Transaction, tenantProfileId: string, setId: string, cause?: Cause) {
  await examineFactSet(trx, setId, cause);
  const wasRead = await trx
    .selectFrom('coverage')
    .select('key')
    .where('fact_set_id', '=', setId)
    .where('status', '<>', 'failed')
    .executeTakeFirst();
  if (!wasRead) await markNotRechecked(trx, tenantProfileId, [setId]);
}

/** For sets that a scan should have read and could not. Their findings stand as they are. */
export async function markNotRechecked(trx: Transaction, tenantProfileId: string, setIds: string[]) {
  if (setIds.length === 0) return;
  await lockFindings(trx, [tenantProfileId]);
  await trx
    .updateTable('fact_sets')
    .set({ examined_as: null })
    .where((eb) => eb('id', '=', eb.fn.any(eb.val(setIds))))
    .execute();
  await sql`
    with marked as (
      update findings set rechecked = false
      where fact_set_id = any(${setIds}::uuid[]) and state <> 'resolved' and rechecked returning id
    )
    insert into past_rechecks (finding_id, valid_until, rechecked) select id, ${now()}, true from marked`.execute(trx);
}

export async function resolveAllAsDeleted(trx: Transaction, tenantProfileId: string, setId: string, cause: Cause) {
  await lockFindings(trx, [tenantProfileId]);
  const findings = await trx
    .selectFrom('findings')
    .selectAll()
    .where('fact_set_id', '=', setId)
    .where('state', '<>', 'resolved')
    .execute();
  const steps = findings.map((finding) => notSeen(finding, 'object_deleted', now()));
  await storeSteps(trx, steps, cause);
}
