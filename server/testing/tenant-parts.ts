import type { Grant, ItemFile, LinkFile, ListFile, SiteFile } from '@/simulator/tenant-file';
import type { TenantContents } from './customer';

export const ANN = 'user:ann@acme.example';
export const BOB = 'user:bob@acme.example';
export const GUEST = 'user:gus_partner.example#EXT#@acme.onmicrosoft.com';

export const guid = (n: number) => `c1ea0000-0000-4000-a000-${String(n).padStart(12, '0')}`;

export const file = (id: number, name: string, ...grants: Grant[]): ItemFile => ({ id, name, grants });

export function sharedByLink(id: number, name: string, link: Partial<LinkFile>, role = 'Read'): ItemFile {
  const links = [{ id: guid(9000 + id), kind: 'Flexible' as const, audience: 'people' as const, members: [], ...link }];
  return { ...file(id, name, [`link:${guid(9000 + id)}`, role]), links };
}

export const library = (items: ItemFile[], more: Partial<ListFile> = {}): ListFile => ({
  title: more.path ?? 'Docs',
  path: 'Docs',
  kind: 'library',
  items,
  ...more,
});

/** Ann is a member, with Edit at the root. */
export const site = (name: string, lists: ListFile[] = [], more: Partial<SiteFile> = {}): SiteFile => ({
  path: `/sites/${name}`,
  title: name,
  groups: [{ title: 'Members', members: [ANN] }],
  grants: [['site:Members', 'Edit']],
  lists,
  ...more,
});

export const tenant = (sites: SiteFile[], more: Partial<TenantContents> = {}): TenantContents => ({
  users: [
    { upn: ANN.slice(5), name: 'Ann' },
    { upn: BOB.slice(5), name: 'Bob' },
    { upn: GUEST.slice(5), name: 'Gus' },
  ],
  sites,
  ...more,
});

/** A site with one deviation: Bob may read plan.docx. */
export const plainSite = (name: string, list: Partial<ListFile> = {}) =>
  site(name, [library([file(1, 'plan.docx', [BOB, 'Read'])], list)]);

export const PLAIN_LINE = '/Docs/plan.docx | Bob | Read | low';
