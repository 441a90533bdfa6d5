import type { ItemFile, SiteFile, TenantFile } from '@/simulator/tenant-file';
import type { Limits } from './benchmark';

export interface Case {
  name: string;
  items: number;
  /** Every nth item has permissions of its own. */
  uniqueEvery: number;
  limits?: Limits;
}

export const CASES: Case[] = [
  { name: '100,000 items, 1% unique', items: 100_000, uniqueEvery: 100, limits: { seconds: 20, megabytes: 400 } },
  { name: '1,000,000 items, 1% unique', items: 1_000_000, uniqueEvery: 100 },
  { name: '50,000 items, all unique', items: 50_000, uniqueEvery: 1 },
];

const USERS = Array.from({ length: 200 }, (_, i) => ({ upn: `user${i}@bench.example`, name: `User ${i}` }));
const LINK_EVERY = 10;

const ROOT_GRANTS: NonNullable<SiteFile['grants']> = [
  ['site:Owners', 'Full Control'],
  ['site:Members', 'Edit'],
  ['site:Visitors', 'Read'],
];

/** The root's three grants and one more, which for every tenth is a sharing link. So each is one deviation. */
function uniqueItem(index: number, id: number): ItemFile {
  const user = `user:${USERS[index % USERS.length]?.upn}`;
  const name = `Document ${id}.docx`;
  if (index % LINK_EVERY !== 0) return { id, name, grants: [...ROOT_GRANTS, [user, 'Contribute']] };
  const linkId = `be0c0000-0000-4000-a000-${String(id).padStart(12, '0')}`;
  const links = [{ id: linkId, kind: 'Flexible' as const, audience: 'people' as const, members: [user] }];
  return { id, name, links, grants: [...ROOT_GRANTS, [`link:${linkId}`, 'Read']] };
}

/** One site with one library. `newShares` of its unique files have gained a grant since the first scan. */
export function tenantFor({ items, uniqueEvery }: Case, tenantId: string, newShares = 0): TenantFile {
  const unique = Array.from({ length: items / uniqueEvery }, (_, i) => uniqueItem(i, (i + 1) * uniqueEvery));
  for (let i = 0; i < newShares; i++)
    unique[Math.floor((i * unique.length) / newShares)]?.grants?.push(['staff', 'Read']);
  return {
    tenantId,
    domain: `bench${tenantId.slice(0, 8)}`,
    name: 'Benchmark',
    users: USERS,
    sites: [
      {
        path: '/sites/large',
        title: 'Large',
        groups: ['Owners', 'Members', 'Visitors'].map((title, i) => ({ title, members: [`user:${USERS[i]?.upn}`] })),
        grants: ROOT_GRANTS,
        lists: [{ title: 'Documents', path: 'Shared Documents', kind: 'library', fillTo: items, items: unique }],
      },
    ],
  };
}
