import type { Database } from '@/db/connect';
import { type Fact, withoutBookkeeping } from '@/server/facts/fact-tables';
import { type FactVersion, heldAt } from '@/server/facts/versions';
import type { Role } from './deviations/roles';
import { type Principal, storedLinkSchema } from './principals/principal';

/** One version of a site's facts, read back from the database. */

export type StoredGrant = { principal: string; role: number };

/** Null grants mean that it inherits. */
export type StoredObject = Omit<Fact<'sharepoint_objects'>, 'grants'> & { grants: StoredGrant[] | null };

export const selectObjects = (db: Database, { setId, version }: FactVersion) =>
  db
    .selectFrom('sharepoint_objects')
    .select(['key', 'scope', 'type', 'url', 'title', 'web_id', 'list_id', 'item_id', 'unique_id', 'grants'])
    .where('fact_set_id', '=', setId)
    .where(heldAt('sharepoint_objects', version))
    .$narrowType<{ grants: StoredGrant[] | null }>();

export async function loadAllPrincipals(db: Database, { setId, version }: FactVersion) {
  const rows = await db
    .selectFrom('sharepoint_principals')
    .selectAll()
    .where('fact_set_id', '=', setId)
    .where(heldAt('sharepoint_principals', version))
    .orderBy('key')
    .execute();
  return new Map<string, Principal>(
    rows.map((row) => [row.key, { ...withoutBookkeeping(row), link: storedLinkSchema.nullable().parse(row.link) }]),
  );
}

export async function loadRoles(db: Database, { setId, version }: FactVersion) {
  const rows = await db
    .selectFrom('sharepoint_roles')
    .select(['key', 'name', 'english_name as englishName', 'kind', 'mask'])
    .where('fact_set_id', '=', setId)
    .where(heldAt('sharepoint_roles', version))
    .execute();
  return new Map<number, Role>(
    rows.map(({ key, mask, ...role }) => [Number(key), { ...role, id: Number(key), mask: BigInt(mask) }]),
  );
}
