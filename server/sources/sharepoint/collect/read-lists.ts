import { RemoteError } from '@/server/clients/remote-error';
import { mapConcurrently, zip } from '@/server/collections';
import { reads } from '../reads';
import type { Recollection } from '../rescan/recollection';
import { ListRescan } from '../rescan/reread-items';
import { EXPANDED_PAGE_SIZE } from './dense-ranges';
import type { ListObject, SiteObject } from './site-object';
import type { SiteScan } from './site-scan';
import { sweepList } from './sweep-list';
import { UniqueItems } from './unique-items';

const LARGE_LISTS_AT_ONCE = 3;

/** Lists of one web, with their own grants, and those of their items that have permissions of their own. */
export async function readLists(scan: SiteScan, web: SiteObject, lists: ListObject[]): Promise<SiteObject[]> {
  const { recollection } = scan;
  const unreadLists = await readListGrants(
    scan,
    web,
    lists.filter((list) => list.isUnique && !(recollection && restoreGrants(recollection, list))),
  );

  const formerItems = await scan.earlier?.itemIdsOf(lists.map(({ listId }) => listId));
  const formerIds = new Map(
    lists.map((list) => [list, new Set(formerItems?.get(list.listId)?.map((row) => Number(row.item_id)))]),
  );
  const items = new UniqueItems(scan, web, formerIds);
  const toReadWhole = recollection ? await rescanLists(scan, recollection, web, lists, items) : lists;

  const fitted = await items.readSmallLists(toReadWhole.filter(({ itemCount }) => itemCount <= EXPANDED_PAGE_SIZE));
  // Each list to its end, so that one that is stuck does not cost the others their items.
  await mapConcurrently(
    toReadWhole.filter((list) => !fitted.has(list)),
    LARGE_LISTS_AT_ONCE,
    async (list) => {
      const swept = await sweepList(scan, web, list, { formerIds: formerIds.get(list) });
      await items.read(list, [...swept.keys()]);
    },
  );

  return [...lists.filter((list) => !unreadLists.has(list)), ...items.found];
}

function restoreGrants(recollection: Recollection, list: ListObject) {
  const stored = recollection.earlier.container(list.key);
  list.grants = (stored && !recollection.changes.names(list) && recollection.object(stored)?.grants) || null;
  return list.grants !== null;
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

/** Returns the lists that must be read whole after all. */
async function rescanLists(
  scan: SiteScan,
  recollection: Recollection,
  web: SiteObject,
  lists: ListObject[],
  items: UniqueItems,
) {
  const known = await recollection.earlier.itemsOf(lists.map(({ listId }) => listId));
  const rescans = lists.map((list) => new ListRescan(scan, recollection, web, list, known.get(list.listId) ?? []));
  const { whole = [], partly = [] } = Object.groupBy(rescans, (each) => (each.needsWholeRead ? 'whole' : 'partly'));
  await mapConcurrently(partly, LARGE_LISTS_AT_ONCE, (rescan) => rescan.run(items));
  return whole.map(({ list }) => list);
}
