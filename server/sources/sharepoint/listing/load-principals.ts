import { type Selectable, sql } from 'kysely';
import type { Database } from '@/db/connect';
import type { SharepointPrincipals } from '@/db/schema';
import { chunks } from '@/server/collections';
import { heldBefore } from '@/server/facts/versions';
import { describeParty, type PartyRow, type UserDirectory, withAccounts } from '../access/parties';
import { findUserDirectory } from '../directory/users';
import type { StoredLink } from '../principals/principal';

const PRINCIPALS_PER_QUERY = 2000;

/** One customer's facts just before a moment. Without one, the newest. */
export interface Viewpoint {
  db: Database;
  tenantId: string;
  moment?: Date;
  directory: UserDirectory | undefined;
}

export async function viewpointOf(db: Database, tenantId: string, moment?: Date): Promise<Viewpoint> {
  const directory = await findUserDirectory(db, tenantId);
  if (!directory || !moment) return { db, tenantId, moment, directory };
  // A failed read leaves every account stale. Only a good one can tell that a missing account is deleted.
  const fresh = await db
    .selectFrom('directory_users')
    .select('id')
    .where('fact_set_id', '=', directory.setId)
    .where(heldBefore('directory_users', moment))
    .where('stale', '=', false)
    .limit(1)
    .executeTakeFirst();
  return { db, tenantId, moment, directory: { setId: directory.setId, problem: fresh ? null : 'It was not read.' } };
}

type Stored = Omit<Selectable<SharepointPrincipals>, 'link' | 'login' | 'directory_state'> & {
  link: StoredLink | null;
};

export type ListedPrincipal = ReturnType<typeof describeParty<Stored & PartyRow>>;

/** Some principals of a site with all principals inside them, by key, and what the directory said of each. */
export async function loadPrincipals(viewpoint: Viewpoint, siteId: string, by: 'key' | 'id', values: string[]) {
  const { db, directory, moment } = viewpoint;
  const principals = new Map<string, ListedPrincipal>();

  async function load(column: typeof by, wanted: string[]) {
    const members = new Set<string>();
    for (const some of chunks([...new Set(wanted)], PRINCIPALS_PER_QUERY)) {
      // An id names one row already, which a scan may have replaced since the id was read.
      const chosen =
        column === 'id'
          ? sql`id = any(${some}::uuid[])`
          : sql`key = any(${some}::text[]) and ${heldBefore('principal', moment)}`;
      const stored = sql`
        select id, key, kind, lower(login) as identity, lower(login) as login, name, email, member_keys, link, stale,
          directory_state as group_state, directory_set_id, directory_version, people_count, guest_count, members_complete
        from sharepoint_principals as principal where fact_set_id = ${siteId} and ${chosen}`;
      const { rows } = await withAccounts<Stored>(stored, directory, moment).execute(db);
      for (const row of rows) {
        principals.set(row.key, describeParty(row));
        for (const key of row.member_keys) members.add(key);
      }
    }
    const inside = [...members].filter((key) => !principals.has(key));
    if (inside.length > 0) await load('key', inside);
  }

  await load(by, values);
  return principals;
}
