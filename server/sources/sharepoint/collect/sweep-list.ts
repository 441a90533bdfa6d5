import { nextLinkChecker } from '@/server/clients/http';
import { isRemote } from '@/server/clients/remote-error';
import type { ItemFlag } from '../answers';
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

interface Sweep {
  /** Items that were unique before. They are wanted even if they inherit now, which tells them from deleted ones. */
  formerIds?: ReadonlySet<number>;
  withPaths?: boolean;
}

/** A list's items that have permissions of their own, at every depth, by id. After a failure, those found so far. */
export async function sweepList(scan: SiteScan, web: SiteObject, list: ListObject, { formerIds, withPaths }: Sweep) {
  const { sharepoint, settings, progress } = scan;
  const checked = nextLinkChecker(new URL(web.url).origin);
  const found = new Map<number, ItemFlag>();
  let uniqueCount = 0;
  let pageSize = settings.SCAN_LIST_PAGE_SIZE;
  let read = reads.itemFlags(list.listId, pageSize, withPaths);

  for (;;) {
    const shrinks = pageSize > SMALLEST_PAGE;
    try {
      const page = await sharepoint.read(web.url, read, { shrinks });
      progress.items_read += page.items.length;
      for (const row of page.items) {
        if (row.HasUniqueRoleAssignments && !found.has(row.Id) && ++uniqueCount > settings.SCAN_MAX_ITEMS_PER_LIST) {
          noteCapReached(scan, list);
          return found;
        }
        if (row.HasUniqueRoleAssignments || formerIds?.has(row.Id)) found.set(row.Id, row);
      }
      if (!page.nextLink) return found;
      read = { ...read, path: checked(page.nextLink) };
    } catch (error) {
      if (!(shrinks && isRemote(error, 'timeout'))) {
        scan.gaps.noteFailure(itemsPlace(list), 'Its items could not be read.', error);
        return found;
      }
      pageSize = Math.max(SMALLEST_PAGE, Math.floor(pageSize / 2));
      read = { ...read, path: read.path.replace(/([?&](?:\$|%24)top=)\d+/i, (_, name) => name + pageSize) };
    }
  }
}
