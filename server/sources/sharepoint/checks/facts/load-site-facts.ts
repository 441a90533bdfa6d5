import { z } from 'zod';
import type { Database } from '@/db/connect';
import { withoutBookkeeping } from '@/server/facts/fact-tables';
import { type FactSet, heldAt } from '@/server/facts/versions';
import type { Survivors } from '@/server/scans/source';
import { storedDirectoryMembers } from '../../directory/stored-directory-members';
import type { DirectoryMember } from '../../principals/members';
import { loadAllPrincipals, loadRoles, selectObjects } from '../../stored-facts';
import { loadAccounts } from './load-accounts';
import type { SiteFacts } from './site-facts';

const gapsSchema = z.array(z.object({ scope: z.string().optional() }));

export async function loadSiteFacts(db: Database, set: FactSet, survivors: Survivors): Promise<SiteFacts> {
  const site = { setId: set.id, version: set.version };
  const objects = await selectObjects(db, site).select('stale').execute();
  const root = objects.find(({ type }) => type === 'site');
  if (!root) throw new Error(`Fact set ${set.id} has no root.`);
  const deviations = await db
    .selectFrom('sharepoint_deviations')
    .selectAll()
    .where('fact_set_id', '=', set.id)
    .where(heldAt('sharepoint_deviations', set.version))
    .execute();
  const principals = await loadAllPrincipals(db, site);
  const roles = await loadRoles(db, site);

  const membersOf = storedDirectoryMembers(db);
  const members = new Map<string, DirectoryMember[]>();
  for (const group of principals.values()) if (group.directory_set_id) members.set(group.key, await membersOf(group));
  const unreadScopes = gapsSchema.parse(set.gaps).flatMap(({ scope }) => scope ?? []);

  return {
    root,
    objects: new Map(objects.map((object) => [object.key, object])),
    objectsByUrl: new Map(objects.map((object) => [object.url.toLowerCase(), object])),
    deviations: deviations.map((row) => ({ ...withoutBookkeeping(row), stale: row.stale })),
    principal: (key) => principals.get(key),
    admins: [...principals.values()].filter(({ is_admin }) => is_admin),
    role(id) {
      const role = roles.get(id);
      return role && { name: role.englishName, mask: role.mask };
    },
    directoryMembers: ({ key }) => members.get(key) ?? [],
    ...(await loadAccounts(db, set.owner_id, [...principals.values()])),
    linksUnread: principals.values().some(({ link }) => link?.problem),
    isUnread: (scope) => unreadScopes.some((unread) => scope.startsWith(unread)),
    survivors,
  };
}
