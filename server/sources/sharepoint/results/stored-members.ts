import type { Database } from '@/db/connect';
import { withoutBookkeeping } from '@/server/facts/fact-tables';
import { type FactVersion, heldAt } from '@/server/facts/versions';
import { storedDirectoryMembers } from '../directory/stored-directory-members';
import { membersOf } from '../principals/members';
import { type Principal, storedLinkSchema } from '../principals/principal';
import type { Member } from './schemas';

/** These principals of a site as they were in that version, and all principals inside them. */
export async function loadPrincipals(db: Database, { setId, version }: FactVersion, keys: string[]) {
  const principals = new Map<string, Principal>();
  for (let wanted = [...new Set(keys)]; wanted.length > 0; ) {
    const rows = await db
      .selectFrom('sharepoint_principals')
      .selectAll()
      .where('fact_set_id', '=', setId)
      .where(heldAt('sharepoint_principals', version))
      .where((eb) => eb('key', '=', eb.fn.any(eb.val(wanted))))
      .execute();
    for (const row of rows)
      principals.set(row.key, { ...withoutBookkeeping(row), link: storedLinkSchema.nullable().parse(row.link) });
    wanted = [...new Set(rows.flatMap((row) => row.member_keys))].filter((key) => !principals.has(key));
  }
  return principals;
}

const collator = new Intl.Collator('en');

// What a reader must not miss comes first: doubts, then whoever is not one of the staff.
const urgency = ({ state, kind }: Member) => (state !== 'read' ? 0 : kind === 'user' ? 2 : 1);

/** A look-up of whom each of these principals reached. */
export async function storedMembers(
  db: Database,
  site: FactVersion,
  keys: string[],
  directoryMembers = storedDirectoryMembers(db),
) {
  const principals = await loadPrincipals(db, site, keys);
  const roster = { principal: (key: string) => principals.get(key), directoryMembers };
  return async (key: string): Promise<Member[]> => {
    const principal = principals.get(key);
    if (!principal) throw new Error(`Principal ${key} is missing from fact set ${site.setId}.`);
    const members = await membersOf(principal, roster);
    return members.sort((a, b) => urgency(a) - urgency(b) || collator.compare(a.name, b.name));
  };
}
