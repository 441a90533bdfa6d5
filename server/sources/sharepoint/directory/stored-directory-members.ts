import type { Database } from '@/db/connect';
import { heldAt } from '@/server/facts/versions';
import type { DirectoryMember } from '../principals/members';
import type { Principal } from '../principals/principal';

// Enough to hold the groups that a site keeps coming back to, without growing with the tenant.
const MAX_MEMBERS_KEPT = 100_000;

/** Looks up a directory group's members as they were when the principal was read. */
export function storedDirectoryMembers(db: Database) {
  const kept = new Map<string, DirectoryMember[]>();
  let keptCount = 0;

  return async ({ directory_set_id: setId, directory_version: version }: Principal): Promise<DirectoryMember[]> => {
    if (setId === null || version === null) return [];
    const key = `${setId} ${version}`;
    const known = kept.get(key);
    if (known) return known;

    const members = await db
      .selectFrom('directory_members')
      .select(['key', 'kind', 'login', 'name', 'email', 'enabled'])
      .where('fact_set_id', '=', setId)
      .where(heldAt('directory_members', version))
      .orderBy('key')
      .execute();
    keptCount += members.length;
    if (keptCount > MAX_MEMBERS_KEPT) {
      kept.clear();
      keptCount = members.length;
    }
    kept.set(key, members);
    return members;
  };
}
