import { randomUUID } from 'node:crypto';
import type { SiteFile, TenantFile } from '../tenant-file';

const guid = (n: number) => `5e1f0000-0000-4000-a000-${String(n).padStart(12, '0')}`;

export const GROUPS = { team: guid(1), outer: guid(2), inner: guid(3), deleted: guid(4), role: guid(5) };
export const LINKS = { people: guid(11), anyone: guid(12), dead: guid(13) };
export const ANN = 'user:ann@acme.example';
export const BOB = 'user:bob@acme.example';
export const GUEST = 'user:gil_partner.example#EXT#@acme.onmicrosoft.com';

export const exampleSite = (): SiteFile => ({
  path: '/sites/Works',
  title: 'Works',
  admins: [`owners:${GROUPS.team}`],
  roles: [{ name: 'Drop box', high: '48', low: '134418435' }],
  groups: [{ title: 'Crew', members: [BOB, `group:${GROUPS.team}`] }],
  grants: [['site:Crew', 'Edit']],
  lists: [
    {
      title: "Bob's files",
      path: 'Files',
      fillTo: 250,
      items: [
        {
          id: 1,
          name: 'Plans 100% #1',
          links: [{ id: LINKS.people, kind: 'Flexible', audience: 'people', members: [ANN, 'visitor:vi@far.example'] }],
          grants: [
            [`link:${LINKS.people}`, 'Contribute'],
            [GUEST, 'Read'],
            [GUEST, 'Drop box'],
          ],
          items: [{ id: 2, name: 'roof.pdf' }],
        },
        {
          id: 300,
          name: 'prices.xlsx',
          links: [
            { id: LINKS.anyone, kind: 'AnonymousView', audience: 'anyone', password: true, expires: '2031-01-01' },
            { id: LINKS.dead, kind: 'OrganizationEdit', audience: 'organization' },
          ],
          grants: [[`link:${LINKS.anyone}`, 'Read']],
        },
      ],
    },
    { title: 'Big', path: 'Big', fillTo: 1_000_000 },
    { title: 'Tasks', path: 'Lists/Tasks', kind: 'list', grants: [], items: [{ id: 7, name: 'Paint' }] },
    { title: 'Sealed', path: 'Sealed', fillTo: 5, unreadable: true },
  ],
  webs: [{ path: 'Süd', title: 'South', webs: [{ path: 'deep', title: 'Deep' }] }],
});

/** Under a fresh id and domain each time, so that tests share a simulator and nothing else. */
export function exampleTenant(changes: Partial<TenantFile> = {}): TenantFile {
  const tenantId = randomUUID();
  return {
    tenantId,
    domain: `acme${tenantId.slice(0, 8)}`,
    name: 'Acme',
    users: [
      { upn: ANN.slice('user:'.length), name: 'Ann' },
      { upn: BOB.slice('user:'.length), name: 'Bob', enabled: false },
      { upn: GUEST.slice('user:'.length), name: 'Gil' },
    ],
    groups: [
      { id: GROUPS.team, name: 'Team', kind: 'm365', owners: [ANN], members: [BOB] },
      { id: GROUPS.outer, name: 'Outer', members: [ANN, `group:${GROUPS.inner}`, `group:${GROUPS.deleted}`] },
      { id: GROUPS.inner, name: 'Inner', members: [GUEST, `group:${GROUPS.outer}`] },
      { id: GROUPS.deleted, name: 'Gone', deleted: true },
      { id: GROUPS.role, name: 'Global Administrator', kind: 'role', members: [ANN] },
    ],
    sites: [exampleSite(), { path: '/sites/shut', title: 'Shut', state: 'locked' }, { path: '/', title: 'Home' }],
    ...changes,
  };
}
