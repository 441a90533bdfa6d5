import type { SiteFacts } from '../checks/facts/site-facts';
import { ancestorsOf } from '../deviations/finder';
import { parseLinkName } from '../principals/claims';
import type { StoredGrant, StoredObject } from '../stored-facts';

export const sameGrant = (a: StoredGrant, b: StoredGrant) => a.principal === b.principal && a.role === b.role;

export const isBelow = (object: { url: string }, top: { url: string }) =>
  object.url.toLowerCase().startsWith(`${top.url.toLowerCase()}/`);

/** A site's stored permissions, and what the items planned so far would make of them. */
export class SiteModel {
  private readonly planned = new Map<string, StoredGrant[] | null>();
  /** By object: the principals whose other roles SharePoint may take along with a removal above. */
  private readonly exposed = new Map<string, Set<string>>();
  private readonly maybeReset = new Set<string>();
  private readonly unique: StoredObject[];
  private readonly below = new Map<string, StoredObject[]>();

  constructor(readonly facts: SiteFacts) {
    this.unique = [...facts.objects.values()].filter(({ grants }) => grants).sort((a, b) => (a.url < b.url ? -1 : 1));
  }

  /** Null when it would inherit. */
  grantsOf(object: StoredObject) {
    return this.planned.has(object.key) ? (this.planned.get(object.key) ?? null) : object.grants;
  }

  /** Nearest first. Folders that inherit are not stored. */
  ancestorsOf({ url }: StoredObject) {
    return [...ancestorsOf(url.toLowerCase())].flatMap((path) => this.facts.objectsByUrl.get(path) ?? []);
  }

  /** The object whose grants this one would inherit. */
  sourceOf(object: StoredObject) {
    return this.ancestorsOf(object).find((ancestor) => this.grantsOf(ancestor)) ?? this.facts.root;
  }

  webOf({ web_id, url }: StoredObject) {
    const web = this.facts.objects.get(`web:${web_id}`);
    if (!web) throw new Error(`The web of ${url} is missing from its site's facts.`);
    return web;
  }

  uniqueBelow(top: StoredObject) {
    if (top.type === 'file' || top.type === 'item') return [];
    const below = this.below.get(top.key) ?? this.unique.filter((object) => isBelow(object, top));
    this.below.set(top.key, below);
    return below;
  }

  /** A subsite's own lists that have permissions of their own. */
  uniqueListsOf(object: StoredObject) {
    if (object.type !== 'subsite') return [];
    return this.uniqueBelow(object).filter(
      ({ web_id, list_id, item_id }) => web_id === object.web_id && list_id !== null && item_id === null,
    );
  }

  /** Whether the principal is a link that was made for this object. Objects below only carry a copy of its grant. */
  ownsLink(object: StoredObject, principalKey: string) {
    const name = parseLinkName(this.facts.principal(principalKey)?.login ?? '');
    return name !== undefined && name.itemUniqueId === object.unique_id;
  }

  mayInherit(object: StoredObject) {
    return this.grantsOf(object) === null || this.maybeReset.has(object.key);
  }

  mayHaveLost(object: StoredObject, grant: StoredGrant) {
    const remaining = this.grantsOf(object);
    const removed = remaining !== null && !remaining.some((other) => sameGrant(other, grant));
    return removed || (this.exposed.get(object.key)?.has(grant.principal) ?? false);
  }

  removeGrant(object: StoredObject, grant: StoredGrant) {
    this.drop([object, ...this.uniqueBelow(object)], (other) => sameGrant(other, grant));
    for (const { key } of this.uniqueBelow(object))
      this.exposed.set(key, (this.exposed.get(key) ?? new Set<string>()).add(grant.principal));
  }

  deleteLink(object: StoredObject, principalKey: string) {
    this.drop([object, ...this.uniqueBelow(object)], ({ principal }) => principal === principalKey);
  }

  restoreInheritance(object: StoredObject) {
    this.drop(this.uniqueBelow(object), ({ principal }) => this.ownsLink(object, principal));
    this.planned.set(object.key, null);
    for (const { key } of this.uniqueListsOf(object)) this.maybeReset.add(key);
  }

  private drop(objects: StoredObject[], goes: (grant: StoredGrant) => boolean) {
    for (const object of objects) {
      const grants = this.grantsOf(object);
      if (grants?.some(goes)) {
        this.planned.set(
          object.key,
          grants.filter((grant) => !goes(grant)),
        );
      }
    }
  }
}
