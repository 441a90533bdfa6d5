import type { ItemSpec, LinkSpec, ListSpec, SiteSpec, WebSpec } from '../tenant-file';
import type { ChangeLog } from './changes/change-log';
import { defined } from './defined';
import type { Principals, SiteGroup } from './principals';
import type { Role } from './roles';

export interface Site {
  id: string;
  spec: SiteSpec;
  host: string;
  roles: Map<string, Role>;
  principals: Principals;
  /** By lower-case path, the root web first. */
  webs: Map<string, Web>;
  /** The links that still work, by the id of their group. */
  liveLinks: Map<number, Link>;
  changeLog: ChangeLog;
}

export interface Assignment {
  site: Site;
  principalId: number;
  roles: Role[];
}

export interface Securable {
  /** Server-relative and not percent-encoded. Empty for the web at the root of a host. */
  path: string;
  isUnique: boolean;
  /** Its own if it is unique, and otherwise those that it inherits. */
  assignments: Assignment[];
}

export interface Web extends Securable {
  id: string;
  site: Site;
  /** As the tenant file has it, without the plumbing. */
  spec: WebSpec;
  title: string;
  isRoot: boolean;
  lists: List[];
  webs: Web[];
}

/** A list of the tenant file, or one of those that SharePoint makes for itself. */
export type AnyListSpec = ListSpec & { template?: number; catalog?: boolean };

export interface List extends Securable {
  id: string;
  web: Web;
  spec: AnyListSpec;
  /** Only the items that the file spells out. Fillers are made when they are asked for. */
  items: Map<number, Item>;
  /** Every id that this or an earlier load has spelt out. Such an id is never a filler again. */
  usedIds: ReadonlySet<number>;
}

export interface Item extends Securable {
  id: number;
  list: List;
  /** Absent for a filler. */
  spec?: ItemSpec;
  /** Absent at the top of the list. */
  folder?: Item;
  title: string;
  isFolder: boolean;
}

export type SecurableObject = Web | List | Item;

export interface Link {
  spec: LinkSpec;
  item: Item;
  group: SiteGroup;
}

export function siteOf(object: SecurableObject): Site {
  if ('site' in object) return object.site;
  return siteOf('web' in object ? object.web : object.list);
}

export const webUrl = (web: Web) => `https://${web.site.host}${web.path}`;

export const rootPath = (site: SiteSpec) => (site.path === '/' ? '' : site.path);

export const rootWeb = (site: Site) => defined(site.webs.get(rootPath(site.spec).toLowerCase()), 'The root web');
