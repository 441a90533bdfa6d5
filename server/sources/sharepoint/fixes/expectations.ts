import type { StoredGrant, StoredObject } from '../stored-facts';
import { type Expected, type Inheritance, type PlannedObject, pathOf, termsOf } from './plan';
import { isBelow, type SiteModel } from './site-model';

/** What the worker must find in the tenant, for the preview to be true. */

function expectedOn(site: SiteModel, object: StoredObject, grants = object.grants ?? []): Expected {
  const { facts } = site;
  const byPrincipal = Map.groupBy(grants, ({ principal }) => principal);
  return {
    grants: grants.map((grant) => ({
      principal: grant.principal,
      role: grant.role,
      mask: String(facts.role(grant.role)?.mask),
      // A live link need not show among the assignments. The list of links vouches for it.
      optional: site.mayHaveLost(object, grant) || site.ownsLink(object, grant.principal),
    })),
    links: [...byPrincipal].flatMap(([key, held]) => {
      const { link, member_keys = [] } = facts.principal(key) ?? {};
      if (!link) return [];
      const named = member_keys.flatMap((member) => facts.principal(member)?.login.toLowerCase() ?? []);
      const wasRead = link.rights !== null;
      return {
        share_id: link.share_id,
        terms: wasRead ? termsOf(link) : null,
        people: link.audience === 'people' && !link.problem ? named.sort() : null,
        optional: !wasRead || !site.ownsLink(object, key) || held.every((grant) => site.mayHaveLost(object, grant)),
      };
    }),
  };
}

const placeOf = (site: SiteModel, object: StoredObject) => ({
  url: object.url,
  web_url: site.webOf(object).url,
  path: pathOf(object),
});

export const expectObject = (site: SiteModel, object: StoredObject): PlannedObject => ({
  ...placeOf(site, object),
  kind: object.unique_id ? 'item' : object.list_id ? 'list' : 'web',
  id: object.unique_id ?? object.list_id ?? object.web_id,
  list_id: object.list_id,
  expected: expectedOn(site, object),
  may_inherit: site.mayInherit(object),
});

/** A folder goes by its path, since one that inherits is not stored, and may have stopped inheriting since. */
function parentOf(site: SiteModel, object: StoredObject): Inheritance['parent'] {
  const stored = site.ancestorsOf(object)[0] ?? site.facts.root;
  const url = object.url.slice(0, object.url.lastIndexOf('/'));
  const inFolder = object.item_id !== null && (stored.item_id !== null || isBelow({ url }, stored));
  if (!inFolder) {
    return { ...placeOf(site, stored), kind: stored.list_id ? 'list' : 'web', id: stored.list_id ?? stored.web_id };
  }
  const folder = encodeURIComponent(url.slice(new URL(url).origin.length).replaceAll("'", "''"));
  const path = `_api/web/GetFolderByServerRelativePath(decodedurl='${folder}')/ListItemAllFields`;
  return { url, web_url: site.webOf(object).url, path, kind: 'folder', id: null };
}

function groupsAmong({ facts }: SiteModel, grants: StoredGrant[]) {
  return [...new Set(grants.map(({ principal }) => principal))].flatMap((key) => {
    const group = facts.principal(key);
    return group?.kind === 'site_group' ? { key, name: group.name, members: group.member_keys } : [];
  });
}

export function expectInheritance(site: SiteModel, object: StoredObject): Inheritance {
  const source = site.sourceOf(object);
  const lists = site.uniqueListsOf(object);
  return {
    parent: parentOf(site, object),
    // The preview counts on what earlier items take away being gone. If it is still there, it would be passed on.
    expected: expectedOn(site, source, site.grantsOf(source) ?? []),
    lists: lists.map((list) => expectObject(site, list)),
    groups: groupsAmong(
      site,
      [object, source, ...lists].flatMap(({ grants }) => grants ?? []),
    ),
    restored_later: [],
  };
}
