import { createHash } from 'node:crypto';
import { ChangeLog } from './changes/change-log';
import type { Site } from './site';

export const ZERO_GUID = '00000000-0000-0000-0000-000000000000';

/** The same names always give the same GUID, so ids hold across loads and even across restarts. */
export function guidOf(...names: string[]): string {
  const hex = createHash('sha256').update(names.join('\n').toLowerCase()).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-a${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** Numbers things in order of first appearance, and never gives a number out twice. */
export class Numbering {
  readonly #first: number;
  readonly #numbers = new Map<string, number>();

  constructor(first: number) {
    this.#first = first;
  }

  of(key: string): number {
    const number = this.#numbers.get(key) ?? this.#first + this.#numbers.size;
    this.#numbers.set(key, number);
    return number;
  }
}

/** What a site remembers from earlier loads of its tenant. */
export class SiteMemory {
  // As on real sites, the first group is number 3.
  readonly principalIds = new Numbering(3);
  readonly roleIds: Numbering;
  readonly changeLog = new ChangeLog();
  /** The site as it was last built, even if a load has left it out since. */
  latest?: Site;
  readonly #usedItemIds = new Map<string, ReadonlySet<number>>();

  constructor(siteId: string) {
    // The ids of system and custom roles differ from site to site, and no client may rely on them.
    this.roleIds = new Numbering(1073741924 + Number.parseInt(siteId.charAt(0), 16));
  }

  /** These ids and all that the list has used before, in a new set, so that earlier builds keep theirs. */
  noteItemIds(listId: string, itemIds: Iterable<number>): ReadonlySet<number> {
    const ids = new Set([...(this.#usedItemIds.get(listId) ?? []), ...itemIds]);
    this.#usedItemIds.set(listId, ids);
    return ids;
  }
}
