import type * as answers from '../answers';
import { EXPANDED_PAGE_SIZE } from '../collect/dense-ranges';
import { isFolder, itemsPlace, itemUrl, type ListObject, type SiteObject } from '../collect/site-object';
import type { SiteScan } from '../collect/site-scan';
import { sweepList } from '../collect/sweep-list';
import type { UniqueItems } from '../collect/unique-items';
import { ancestorsOf } from '../deviations/finder';
import type { StoredObject } from '../stored-facts';
import type { Happening, ListChanges } from './changes';
import type { Recollection } from './recollection';

/** Granting on a folder or library can be passed on to the unique items in it, and nothing says that this is logged. */
const gainedGrants = (now: SiteObject | undefined, before: StoredObject | undefined) =>
  (now?.grants ?? []).some(
    ({ principalKey, role }) => !before?.grants?.some((old) => old.principal === principalKey && old.role === role.id),
  );

/** Brings one list's unique items up to date, by reading those that its change records may concern. */
export class ListRescan {
  private readonly known: Map<number, StoredObject>;
  private readonly changes: ListChanges;
  /** Known items for which there is no reason to ask SharePoint, so far. */
  private readonly recalled = new Map<number, SiteObject>();
  private readonly asked = new Set<number>();
  /** What was read of the items that have records. */
  private readonly answers = new Map<number, { item: answers.Item; object?: SiteObject }>();

  constructor(
    private readonly scan: SiteScan,
    private readonly recollection: Recollection,
    private readonly web: SiteObject,
    readonly list: ListObject,
    known: StoredObject[],
  ) {
    this.known = new Map(known.map((item) => [Number(item.item_id), item]));
    this.changes = recollection.changes.ofList(list.listId);
    const stored = recollection.earlier.container(list.key);
    if (this.changes.own.has('revoked') || gainedGrants(list, stored)) return;
    for (const [id, item] of this.known) {
      const object = !this.changes.items.has(id) && recollection.object(item);
      if (object) this.recalled.set(id, object);
    }
  }

  /** Whether what is stored is no basis, or reading the whole list costs no more. */
  get needsWholeRead() {
    const { list, changes, known, recalled } = this;
    if (this.recollection.earlier.container(list.key)?.url !== list.url || changes.own.has('arrived')) return true;
    const mayBeNew = [...changes.items.keys()].filter((id) => !known.has(id));
    if (known.size + mayBeNew.length > this.scan.settings.SCAN_MAX_ITEMS_PER_LIST) return true;
    return list.itemCount <= EXPANDED_PAGE_SIZE && (changes.items.size > 0 || recalled.size < known.size);
  }

  async run(items: UniqueItems) {
    const { list, known, recalled, scan } = this;
    const sweepCost = Math.ceil(list.itemCount / scan.settings.SCAN_LIST_PAGE_SIZE);
    // An upload of many files is cheaper to sweep for than to ask after.
    const arrivals = this.idsWith('arrived');
    const sweepsAnyway = arrivals.length > sweepCost;

    await this.read(items, [
      ...known.keys().filter((id) => !recalled.has(id)),
      ...this.idsWith('granted', 'revoked', 'moved'),
      ...(sweepsAnyway ? [] : arrivals),
    ]);
    const pathsInDoubt = recalled.size > 0 && this.idsWith('moved', 'left').some((id) => this.mayBeFolder(id));
    const doubted = this.recalledBelowChangedFolders();
    if (sweepsAnyway || arrivals.some((id) => this.isFolder(id)) || (pathsInDoubt && recalled.size > sweepCost))
      await this.read(items, [...(await this.sweep()), ...doubted.filter((id) => recalled.has(id))]);
    else await this.read(items, pathsInDoubt ? [...recalled.keys()] : doubted);

    // After a failure the rest is not vouched for, and so is kept as stale.
    if (scan.gaps.touches(itemsPlace(list).scope)) return;
    for (const object of recalled.values()) items.found.push(object);
  }

  private idsWith(...happenings: Happening[]) {
    return [...this.changes.items].filter(([, had]) => happenings.some((each) => had.has(each))).map(([id]) => id);
  }

  private isFolder(id: number) {
    const answer = this.answers.get(id);
    return answer !== undefined && isFolder(answer.item);
  }

  private mayBeFolder(id: number) {
    return this.answers.has(id) ? this.isFolder(id) : (this.known.get(id)?.type ?? 'folder') === 'folder';
  }

  private async read(items: UniqueItems, ids: number[]) {
    const unasked = [...new Set(ids)].filter((id) => !this.asked.has(id));
    for (const id of unasked) {
      this.asked.add(id);
      this.recalled.delete(id);
    }
    await items.read(this.list, unasked, (item, object) => {
      if (this.changes.items.has(item.Id)) this.answers.set(item.Id, { item, object });
    });
  }

  private recalledBelowChangedFolders() {
    const granted = this.idsWith('granted').filter((id) =>
      gainedGrants(this.answers.get(id)?.object, this.known.get(id)),
    );
    const folders = new Set(
      [...granted, ...this.idsWith('revoked', 'moved', 'arrived')].flatMap((id) => {
        const item = this.answers.get(id)?.item;
        return item && isFolder(item) ? itemUrl(this.list, item.FileRef).toLowerCase() : [];
      }),
    );
    if (folders.size === 0) return [];
    return [...this.recalled]
      .filter(([, { url }]) => ancestorsOf(url.toLowerCase()).some((ancestor) => folders.has(ancestor)))
      .map(([id]) => id);
  }

  /** Forgets the items that are gone, and returns those that are new, have moved or inherit again. */
  private async sweep() {
    const { list, recalled } = this;
    const swept = await sweepList(this.scan, this.web, list, { formerIds: new Set(recalled.keys()), withPaths: true });
    for (const id of recalled.keys()) if (!swept.has(id)) recalled.delete(id);
    return [...swept.values()]
      .filter((row) => !row.HasUniqueRoleAssignments || itemUrl(list, row.FileRef ?? '') !== recalled.get(row.Id)?.url)
      .map(({ Id }) => Id);
  }
}
