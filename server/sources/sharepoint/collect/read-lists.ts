import { isRemote, RemoteError } from '@/server/clients/remote-error';
import { chunks, mapConcurrently, zip } from '@/server/collections';
import type * as answers from '../answers';
import { reads } from '../reads';
import { denseRanges, EXPANDED_PAGE_SIZE } from './dense-ranges';
import { itemObject, itemsPlace, type ListObject, listObject, type SiteObject } from './site-object';
import type { SiteScan } from './site-scan';
import { noteCapReached, sweepList } from './sweep-list';

const LARGE_LISTS_AT_ONCE = 3;
// SharePoint's answers are far larger than the grants made from them, so only this many items' are held at once.
const ITEMS_PER_STEP = 2000;

/** Lists of one web, with their own grants, and those of their items that have permissions of their own. */
export async function readLists(scan: SiteScan, web: SiteObject, answered: answers.List[]): Promise<SiteObject[]> {
  const lists = answered.map((list) => listObject(web, list));
  const unreadLists = await readListGrants(
    scan,
    web,
    lists.filter((_, i) => answered[i]?.HasUniqueRoleAssignments),
  );

  const items = new UniqueItems(scan, web);
  const readWhole = await items.readSmallLists(lists.filter(({ itemCount }) => itemCount <= EXPANDED_PAGE_SIZE));
  // Each list to its end, so that one that is stuck does not cost the others their items.
  await mapConcurrently(
    lists.filter((list) => !readWhole.has(list)),
    LARGE_LISTS_AT_ONCE,
    async (list) => {
      const ids = await sweepList(scan, web, list);
      await items.readOneByOne(list, await items.readDenseRanges(list, ids));
    },
  );

  return [...lists.filter((list) => !unreadLists.has(list)), ...items.found];
}

/** Fills in the lists' grants, and returns those for which that failed: they must not pass for inheriting. */
async function readListGrants(scan: SiteScan, web: SiteObject, lists: ListObject[]) {
  const unread = new Set<ListObject>();
  const outcomes = await scan.sharepoint.readEach(
    web.url,
    lists.map(({ listId }) => reads.listGrants(listId)),
  );
  for (const [list, outcome] of zip(lists, outcomes)) {
    if (outcome instanceof RemoteError) {
      scan.gaps.noteFailure(list, 'Its permissions could not be read.', outcome);
      unread.add(list);
    } else if (outcome.HasUniqueRoleAssignments) list.grants = scan.roles.grantsOf(outcome.RoleAssignments);
  }
  return unread;
}

/** Three ways to read items' grants, cheapest first. What one cannot deliver is left to the next. */
class UniqueItems {
  readonly found: SiteObject[] = [];

  constructor(
    private readonly scan: SiteScan,
    private readonly web: SiteObject,
  ) {}

  /** Returns the lists that did fit in one page. */
  async readSmallLists(lists: ListObject[]) {
    const { sharepoint, settings, progress } = this.scan;
    const whole = new Set<ListObject>();
    for (const some of chunks(lists, ITEMS_PER_STEP / EXPANDED_PAGE_SIZE)) {
      const pages = some.map(({ listId, itemCount }) =>
        reads.itemsWithGrants(listId, 0, EXPANDED_PAGE_SIZE, itemCount),
      );
      for (const [list, page] of zip(some, await sharepoint.readEach(this.web.url, pages))) {
        if (page instanceof RemoteError || page.nextLink) continue;
        const unique = page.items.filter((item) => item.HasUniqueRoleAssignments);
        if (unique.length > settings.SCAN_MAX_ITEMS_PER_LIST) noteCapReached(this.scan, list);
        for (const item of unique.slice(0, settings.SCAN_MAX_ITEMS_PER_LIST)) this.keep(list, item);
        progress.items_read += page.items.length;
        whole.add(list);
      }
    }
    return whole;
  }

  /** Returns the items that are still to be read. */
  async readDenseRanges(list: ListObject, ids: number[]): Promise<number[]> {
    const unread = new Set(ids);
    for (const some of chunks(denseRanges(ids), ITEMS_PER_STEP / EXPANDED_PAGE_SIZE)) {
      const ranges = some.map(({ afterId, length }) => reads.itemsWithGrants(list.listId, afterId, length));
      const outcomes = await this.scan.sharepoint.readEach(this.web.url, ranges);
      const pages = outcomes.flatMap((page) => (page instanceof RemoteError ? [] : [page.items]));
      for (const item of pages.flat()) if (unread.delete(item.Id)) this.keep(list, item);
      // This list does not serve such pages, and each try costs quota.
      if (pages.length === 0) break;
    }
    return [...unread];
  }

  async readOneByOne(list: ListObject, ids: number[]) {
    for (const some of chunks(ids, ITEMS_PER_STEP)) {
      const items = some.map((id) => reads.item(list.listId, id));
      for (const item of await this.scan.sharepoint.readEach(this.web.url, items)) {
        // An item that was deleted since the sweep is no gap. Any other 404 may mean that its web has moved.
        if (isRemote(item, 'deleted')) continue;
        if (item instanceof RemoteError)
          this.scan.gaps.noteFailure(itemsPlace(list), "An item's permissions could not be read.", item);
        else this.keep(list, item);
      }
    }
  }

  private keep(list: ListObject, item: answers.Item) {
    if (item.HasUniqueRoleAssignments)
      this.found.push(itemObject(list, item, this.scan.roles.grantsOf(item.RoleAssignments)));
  }
}
