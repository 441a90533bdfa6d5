import { isRemote, RemoteError } from '@/server/clients/remote-error';
import { chunks, zip } from '@/server/collections';
import type * as answers from '../answers';
import { reads } from '../reads';
import { denseRanges, EXPANDED_PAGE_SIZE } from './dense-ranges';
import { itemKey, itemObject, itemsPlace, itemUrl, type ListObject, type SiteObject } from './site-object';
import type { SiteScan } from './site-scan';
import { noteCapReached } from './sweep-list';

// SharePoint's answers are far larger than the grants made from them, so only this many items' are held at once.
const ITEMS_PER_STEP = 2000;

type OnItem = (item: answers.Item) => void;

/** Three ways to read items' grants, cheapest first. What one cannot deliver is left to the next. */
export class UniqueItems {
  readonly found: SiteObject[] = [];

  constructor(
    private readonly scan: SiteScan,
    private readonly web: SiteObject,
    /** The items that were unique at the last read. */
    private readonly formerIds: ReadonlyMap<ListObject, ReadonlySet<number>>,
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
        const tooMany = page.items
          .filter((item) => item.HasUniqueRoleAssignments)
          .slice(settings.SCAN_MAX_ITEMS_PER_LIST);
        if (tooMany.length > 0) noteCapReached(this.scan, list);
        for (const item of page.items) if (!tooMany.includes(item)) this.keep(list, item);
        progress.items_read += page.items.length;
        whole.add(list);
      }
    }
    return whole;
  }

  /** `seen` is told of each item that still exists, with its object if it is unique. */
  async read(list: ListObject, ids: number[], seen?: (item: answers.Item, object?: SiteObject) => void) {
    const onItem: OnItem = (item) => {
      const object = this.keep(list, item);
      seen?.(item, object);
    };
    await this.readOneByOne(list, await this.readDenseRanges(list, ids, onItem), onItem);
  }

  /** Returns the items that are still to be read. */
  private async readDenseRanges(list: ListObject, ids: number[], onItem: OnItem): Promise<number[]> {
    const unread = new Set(ids);
    for (const some of chunks(denseRanges(ids), ITEMS_PER_STEP / EXPANDED_PAGE_SIZE)) {
      const ranges = some.map(({ afterId, length }) => reads.itemsWithGrants(list.listId, afterId, length));
      const outcomes = await this.scan.sharepoint.readEach(this.web.url, ranges);
      const pages = outcomes.flatMap((page) => (page instanceof RemoteError ? [] : [page.items]));
      for (const item of pages.flat()) if (unread.delete(item.Id)) onItem(item);
      // This list does not serve such pages, and each try costs quota.
      if (pages.length === 0) break;
    }
    return [...unread];
  }

  private async readOneByOne(list: ListObject, ids: number[], onItem: OnItem) {
    for (const some of chunks(ids, ITEMS_PER_STEP)) {
      const items = some.map((id) => reads.item(list.listId, id));
      for (const item of await this.scan.sharepoint.readEach(this.web.url, items)) {
        // An item that was deleted since the sweep is no gap. Any other 404 may mean that its web has moved.
        if (isRemote(item, 'deleted')) continue;
        if (item instanceof RemoteError)
          this.scan.gaps.noteFailure(itemsPlace(list), "An item's permissions could not be read.", item);
        else onItem(item);
      }
    }
  }

  private keep(list: ListObject, item: answers.Item) {
    if (item.HasUniqueRoleAssignments) {
      const object = itemObject(list, item, this.scan.roles.grantsOf(item.RoleAssignments));
      this.found.push(object);
      return object;
    }
    if (this.formerIds.get(list)?.has(item.Id))
      this.scan.survivors.set(itemKey(list.listId, item.Id), itemUrl(list, item.FileRef));
    return undefined;
  }
}
