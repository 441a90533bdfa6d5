import { nextLinkChecker } from '@/server/clients/http';
import { isRemote } from '@/server/clients/remote-error';
import { reads } from '../reads';
import { itemsPlace, type ListObject, type SiteObject } from './site-object';
import type { SiteScan } from './site-scan';

const SMALLEST_PAGE = 100;

export function noteCapReached({ gaps, settings }: SiteScan, list: ListObject) {
  const cap = settings.SCAN_MAX_ITEMS_PER_LIST.toLocaleString('en');
  gaps.note(
    itemsPlace(list),
    'Not all items were read.',
    `More than ${cap} have permissions of their own (SCAN_MAX_ITEMS_PER_LIST).`,
  );
}

/** The ids of a list's items that have permissions of their own, at every depth. After a failure, those found so far. */
export async function sweepList(scan: SiteScan, web: SiteObject, list: ListObject): Promise<number[]> {
  const { sharepoint, settings, progress } = scan;
  const checked = nextLinkChecker(new URL(web.url).origin);
  const uniqueIds = new Set<number>();
  let pageSize = settings.SCAN_LIST_PAGE_SIZE;
  let read = reads.itemFlags(list.listId, pageSize);

  for (;;) {
    const shrinks = pageSize > SMALLEST_PAGE;
    try {
      const page = await sharepoint.read(web.url, read, { shrinks });
      progress.items_read += page.items.length;
      for (const { Id, HasUniqueRoleAssignments } of page.items) {
        if (!HasUniqueRoleAssignments) continue;
        if (uniqueIds.size === settings.SCAN_MAX_ITEMS_PER_LIST) {
          noteCapReached(scan, list);
          return [...uniqueIds];
        }
        uniqueIds.add(Id);
      }
      if (!page.nextLink) return [...uniqueIds];
      read = { ...read, path: checked(page.nextLink) };
    } catch (error) {
      if (!(shrinks && isRemote(error, 'timeout'))) {
        scan.gaps.noteFailure(itemsPlace(list), 'Its items could not be read.', error);
        return [...uniqueIds];
      }
      pageSize = Math.max(SMALLEST_PAGE, Math.floor(pageSize / 2));
      read = { ...read, path: read.path.replace(/([?&](?:\$|%24)top=)\d+/i, (_, name) => name + pageSize) };
    }
  }
}
