import { type RawBuilder, sql } from 'kysely';
import type { Transaction } from '@/db/connect';
import { now } from '../clock';
import type { FactDraft } from './draft';
import type { FactTable } from './fact-tables';
import type { FactVersion } from './versions';

/** A part of a target that could not be read. */
export interface Gap {
  address: string;
  reason: string;
  /** Facts whose scope starts with this are kept, marked stale, where the draft does not replace them. */
  scope?: string;
}

export interface FactSetRead {
  source: string;
  kind: string;
  key: string;
  label: string;
  tables: readonly FactTable[];
  gaps: Gap[];
  changeToken?: string;
  /** Only changes were read. The draft holds the rest as it was stored. */
  incremental?: boolean;
}

/** Makes the draft the set's whole truth: facts that it lacks have ended, except behind a gap. */
export async function publishFacts(
  trx: Transaction,
  draft: FactDraft,
  ownerId: string,
  read: FactSetRead,
): Promise<FactVersion> {
  const { source, kind, key, label, tables, gaps, changeToken = null, incremental } = read;
  const readAt = now();
  const state = {
    label,
    read_at: readAt,
    gaps: JSON.stringify(gaps),
    change_token: gaps.length > 0 ? null : changeToken,
    gone_at: null,
    ...(!incremental && { read_whole_at: readAt }),
  };
  const set = await trx
    .insertInto('fact_sets')
    .values({ owner_id: ownerId, source, kind, key, ...state })
    .onConflict((conflict) => conflict.columns(['owner_id', 'source', 'kind', 'key']).doUpdateSet(state))
    .returning(['id as setId', 'version'])
    .executeTakeFirstOrThrow();
  const unreadScopes = gaps.flatMap((gap) => gap.scope ?? []);
  return writeDifferences(trx, draft, set, tables, sql`fact.scope ^@ any(${unreadScopes}::text[])`);
}

/** For a set that was seen not to have changed. Returns its newest version. */
export const confirmFacts = (trx: Transaction, setId: string, changeToken: string): Promise<FactVersion> =>
  trx
    .updateTable('fact_sets')
    .set({ read_at: now(), change_token: changeToken })
    .where('id', '=', setId)
    .returning(['id as setId', 'version'])
    .executeTakeFirstOrThrow();

/** Replaces only the facts that the draft holds. Undefined, with nothing changed, if `base` is no longer the newest. */
export async function amendFacts(trx: Transaction, draft: FactDraft, base: FactVersion, tables: readonly FactTable[]) {
  const set = await trx
    .selectFrom('fact_sets')
    .select('version')
    .where('id', '=', base.setId)
    .forNoKeyUpdate()
    .executeTakeFirst();
  return set?.version === base.version ? writeDifferences(trx, draft, base, tables, 'keep the rest') : undefined;
}

async function writeDifferences(
  trx: Transaction,
  draft: FactDraft,
  { setId, version: previous }: FactVersion,
  tables: readonly FactTable[],
  unread: RawBuilder<unknown> | 'keep the rest',
): Promise<FactVersion> {
  await refuseIncompleteDraft(trx, draft);
  // Statistics know nothing of rows staged a moment ago, and a nested loop chosen for "one row" would be quadratic.
  await sql`set local enable_nestloop = off; set local jit = off`.execute(trx);

  const version = previous + 1;
  const at = now();
  const opening = JSON.stringify({
    fact_set_id: setId,
    from_version: version,
    valid_from: at,
    until_version: null,
    valid_until: null,
  });
  let changes = 0;
  const run = async (statement: RawBuilder<unknown>) => {
    changes += Number((await statement.execute(trx)).numAffectedRows);
  };

  for (const name of tables) {
    const table = sql.table(name);
    const staged = sql`staged_facts as staged where staged.draft_id = ${draft.id} and staged.fact_table = ${name}`;
    const restated = sql`select from ${staged} and staged.key = fact.key`;
    const current = sql`fact.fact_set_id = ${setId} and fact.until_version is null`;
    const close = sql`update ${table} as fact set until_version = ${version}, valid_until = ${at} where ${current}`;
    const newRow = (fields: RawBuilder<unknown>, stale: boolean) => sql`jsonb_populate_record(null::${table},
      ${fields} || ${opening}::jsonb || jsonb_build_object('id', gen_random_uuid(), 'stale', ${sql.lit(stale)})) as opened`;

    await run(sql`${close} and exists (${restated} and (staged.digest <> fact.digest or fact.stale))`);
    if (unread !== 'keep the rest') {
      await run(sql`${close} and not exists (${restated}) and not ${unread}`);
      await run(sql`with unconfirmed as (${close} and not exists (${restated}) and not fact.stale returning fact.*)
        insert into ${table} select opened.* from unconfirmed, ${newRow(sql`to_jsonb(unconfirmed)`, true)}`);
    }
    await run(sql`with added as materialized (
        select staged.fact || jsonb_build_object('digest', staged.digest) as fields from ${staged}
        and not exists (select from ${table} as fact where ${current} and fact.key = staged.key)
      ) insert into ${table} select opened.* from added, ${newRow(sql`added.fields`, false)}`);
  }

  await sql`set local enable_nestloop to default`.execute(trx);
  if (changes === 0) return { setId, version: previous };
  await trx.updateTable('fact_sets').set({ version }).where('id', '=', setId).execute();
  return { setId, version };
}

/** A database crash empties the staging table. Publishing what is left would pass the rest off as removed. */
async function refuseIncompleteDraft(trx: Transaction, draft: FactDraft) {
  const { staged } = await trx
    .selectFrom('staged_facts')
    .select(sql<number>`count(*)::integer`.as('staged'))
    .where('draft_id', '=', draft.id)
    .executeTakeFirstOrThrow();
  if (staged !== draft.size) throw new Error(`Only ${staged} of ${draft.size} staged facts are left.`);
}
