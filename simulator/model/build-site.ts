import type { Grant, ItemSpec, LinkSpec, SiteSpec, TenantSpec, WebSpec } from '../tenant-file';
import { claimOf } from './claims';
import { defined } from './defined';
import type { Directory } from './directory';
import { guidOf, type SiteMemory } from './ids';
import { plainItemLeaf, uniqueIdOf } from './items';
import { addPlumbingPrincipals, PLUMBING_ROOT_GRANT, plumbingLists } from './plumbing';
import { Principals } from './principals';
import { buildRoles } from './roles';
import {
  type AnyListSpec,
  type Assignment,
  type Item,
  type List,
  rootPath,
  type Securable,
  type Site,
  type Web,
} from './site';

interface Surroundings {
  id: string;
  host: string;
  tenant: TenantSpec;
  directory: Directory;
  memory: SiteMemory;
}

/** Turns a site of a tenant file into the objects that SharePoint serves. */
export function buildSite(spec: SiteSpec, { id, host, tenant, directory, memory }: Surroundings): Site {
  const principals = new Principals(memory.principalIds, (reference) => claimOf(reference, tenant, directory));
  const roles = buildRoles(spec, tenant.language, memory.roleIds);
  const { changeLog } = memory;
  const site: Site = { id, spec, host, roles, principals, changeLog, webs: new Map(), liveLinks: new Map() };

  for (const { title, members } of spec.groups) {
    principals.addGroup(`site:${title}`, { title, members, description: null, isSystem: false });
  }
  for (const admin of spec.admins) principals.ensureUser(admin).isSiteAdmin = true;

  const rootSpec: WebSpec = {
    ...spec,
    grants: [...(spec.grants ?? []), PLUMBING_ROOT_GRANT],
    lists: [...(spec.lists ?? []), ...plumbingLists(spec)],
  };
  const root = addWeb(site, rootSpec, undefined, memory);
  addPlumbingPrincipals(principals, root.id);
  return site;
}

function addWeb(site: Site, spec: WebSpec, parent: Web | undefined, memory: SiteMemory): Web {
  const path = parent ? `${parent.path}/${spec.path}` : rootPath(site.spec);
  const web: Web = {
    id: guidOf(site.id, 'web', path),
    site,
    spec: parent ? spec : site.spec,
    path,
    title: spec.title,
    isRoot: parent === undefined,
    ...permissions(site, spec.grants, parent),
    lists: [],
    webs: [],
  };
  site.webs.set(path.toLowerCase(), web);
  web.lists = (spec.lists ?? []).map((list) => buildList(web, list, memory));
  web.webs = (spec.webs ?? []).map((subweb) => addWeb(site, subweb, web, memory));
  return web;
}

function buildList(web: Web, spec: AnyListSpec, memory: SiteMemory): List {
  const id = guidOf(web.id, 'list', spec.path);
  const path = `${web.path}/${spec.path}`;
  const list: List = {
    id,
    web,
    spec,
    path,
    items: new Map(),
    usedIds: new Set(),
    ...permissions(web.site, spec.grants, web),
  };
  for (const item of spec.items) addItem(list, item);
  list.usedIds = memory.noteItemIds(id, list.items.keys());
  return list;
}

function addItem(list: List, spec: ItemSpec, folder?: Item): void {
  const parent = folder ?? list;
  const isFolder = spec.items !== undefined;
  const leaf = isFolder || list.spec.kind === 'library' ? spec.name : plainItemLeaf(spec.id);
  const item: Item = {
    id: spec.id,
    list,
    spec,
    folder,
    title: spec.name,
    path: `${parent.path}/${leaf}`,
    isFolder,
    ...permissions(list.web.site, spec.grants, parent),
  };
  list.items.set(item.id, item);
  for (const link of spec.links ?? []) addLink(item, link);
  for (const child of spec.items ?? []) addItem(list, child, item);
}

function addLink(item: Item, spec: LinkSpec): void {
  const { site, path: webPath } = item.list.web;
  const group = site.principals.addGroup(`link:${spec.id}`, {
    title: `SharingLinks.${uniqueIdOf(item)}.${spec.kind}.${spec.id}`,
    description: `This group is for ${spec.kind} sharing links on item '${item.path.slice(webPath.length + 1)}'`,
    members: spec.members,
    isSystem: true,
  });
  // A link that its own item no longer grants is dead. Only its group lingers.
  if (item.assignments.some(({ principalId }) => principalId === group.id)) {
    site.liveLinks.set(group.id, { spec, item, group });
  }
}

function permissions(site: Site, grants: Grant[] | undefined, parent: Securable | undefined): Omit<Securable, 'path'> {
  if (!grants) return { isUnique: false, assignments: parent?.assignments ?? [] };

  const byPrincipal = Map.groupBy(grants, ([principal]) => site.principals.idOf(principal));
  const assignments = [...byPrincipal].map(([principalId, held]): Assignment => {
    const roles = new Set(held.map(([, name]) => defined(site.roles.get(name), `Role ${name}`)));
    return { site, principalId, roles: [...roles] };
  });
  return { isUnique: true, assignments };
}
