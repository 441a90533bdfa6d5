import type { Grant, ItemSpec, LinkSpec, SiteSpec, TenantSpec, WebSpec } from '../tenant-file';
import { splitReference } from './principal-reference';
import { BUILT_IN_ROLE_NAMES } from './roles';

const MAX_PROBLEMS = 20;

// The kinds of principal that can stand in each place, as in the real services.
const IN_DIRECTORY_GROUP = ['user', 'group'];
const IN_SITE_GROUP = [...IN_DIRECTORY_GROUP, 'owners', 'visitor', 'everyone', 'staff'];
const IN_GRANT = [...IN_SITE_GROUP, 'site', 'link'];

type Problems = Generator<string>;

/** What a tenant file names without defining it, and what it defines twice. */
export function findBrokenReferences(tenant: TenantSpec): string[] {
  return tenantProblems(tenant).take(MAX_PROBLEMS).toArray();
}

function* tenantProblems({ users, groups, sites }: TenantSpec): Problems {
  const userReferences = users.map(({ upn }) => `user:${upn}`);
  const groupReferences = groups.flatMap(({ id }) => [`group:${id}`, `owners:${id}`]);
  const directory = ['everyone', 'staff', ...userReferences, ...groupReferences];
  const known = new Set(directory);
  const siteKeys = sites.map((site) => `${site.personal ? 'personal site' : 'site'} ${site.path}`);

  yield* repeats('The tenant', [...userReferences, ...groups.map(({ id }) => `group:${id}`), ...siteKeys]);
  for (const { name, members, owners } of groups) {
    yield* principalProblems(`Group ${name}`, [...members, ...owners], IN_DIRECTORY_GROUP, (one) => known.has(one));
  }
  for (const site of sites) yield* siteProblems(site, known);
}

function* siteProblems(site: SiteSpec, directory: Set<string>): Problems {
  const objects = [...objectsOfWeb(site, site.path)];
  const links = objects.flatMap((object) => object.links ?? []);
  const local = [...site.groups.map(({ title }) => `site:${title}`), ...links.map(({ id }) => `link:${id}`)];
  const localSet = new Set(local);
  const isKnown = (reference: string) => directory.has(reference) || localSet.has(reference);
  const customRoles = site.roles.map(({ name }) => name);
  const roles = new Set([...BUILT_IN_ROLE_NAMES, ...customRoles]);
  const members = [site.admins, ...[...site.groups, ...links].map((group) => group.members)].flat();

  yield* repeats(site.path, [...local, ...customRoles, ...objects.map(({ identity }) => identity)]);
  yield* principalProblems(site.path, members, IN_SITE_GROUP, isKnown);
  for (const { identity, grants = [] } of objects) {
    const holders = grants.map(([principal]) => principal);
    yield* principalProblems(identity, holders, IN_GRANT, isKnown);
    for (const [, role] of grants) if (!roles.has(role)) yield `${identity}: unknown role "${role}"`;
  }
}

function* principalProblems(
  place: string,
  references: string[],
  allowedKinds: string[],
  isKnown: (reference: string) => boolean,
): Problems {
  for (const reference of references) {
    const { kind, key } = splitReference(reference);
    const exists = kind === 'visitor' ? key.includes('@') : isKnown(reference);
    if (!exists) yield `${place}: unknown principal "${reference}"`;
    else if (!allowedKinds.includes(kind)) yield `${place}: "${reference}" cannot be a member or an admin here`;
  }
}

function* repeats(place: string, names: string[]): Problems {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.toLowerCase())) yield `${place}: ${name} is defined twice`;
    seen.add(name.toLowerCase());
  }
}

interface FileObject {
  identity: string;
  grants?: Grant[];
  links?: LinkSpec[];
}

function* objectsOfWeb(web: WebSpec, path: string): Generator<FileObject> {
  const prefix = path === '/' ? '' : path;
  yield { identity: path, grants: web.grants };
  for (const list of web.lists ?? []) {
    const listPath = `${prefix}/${list.path}`;
    yield { identity: listPath, grants: list.grants };
    yield* objectsOfItems(list.items, listPath);
  }
  for (const subweb of web.webs ?? []) yield* objectsOfWeb(subweb, `${prefix}/${subweb.path}`);
}

function* objectsOfItems(items: ItemSpec[], listPath: string): Generator<FileObject> {
  for (const { id, grants, links, items: children = [] } of items) {
    yield { identity: `${listPath} item ${id}`, grants, links };
    yield* objectsOfItems(children, listPath);
  }
}
