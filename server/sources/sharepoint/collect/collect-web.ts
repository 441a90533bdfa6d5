import type { z } from 'zod';
import { RemoteError } from '@/server/clients/remote-error';
import type { Outcome } from '@/server/clients/sharepoint/client';
import type { Collection } from '@/server/clients/sharepoint/read';
import { packByWeight, sum } from '@/server/collections';
import type * as answers from '../answers';
import { reads } from '../reads';
import { judgeObjects } from './judge-objects';
import { readLists } from './read-lists';
import {
  type ListObject,
  listObject,
  listsScope,
  type SiteObject,
  subwebPlace,
  subwebsScope,
  webObject,
} from './site-object';
import type { SiteScan } from './site-scan';
import { stageJudged } from './stage';

// Lists are read a round at a time: together, so that they share batches, but never so many that memory fills.
const ITEMS_PER_ROUND = 20_000;

/** Hidden lists count, since an owner can hide a real library. */
export const holdsUserContent = ({ IsCatalog, Hidden, IsSystemList }: z.output<typeof answers.listFlags>) =>
  !IsCatalog && !(Hidden && IsSystemList);

export interface WebContents {
  web: SiteObject;
  lists: ListObject[];
  subwebs: answers.Subweb[];
}

export async function readContents(
  { sharepoint, gaps, progress }: SiteScan,
  web: SiteObject,
  firstLists: Outcome<Collection<answers.List>>,
  firstSubwebs: Outcome<Collection<answers.Subweb>>,
): Promise<WebContents> {
  const orGap = (scope: string, what: string) => (error: unknown) => {
    gaps.noteFailure({ url: web.url, scope }, what, error);
    return [];
  };
  const allLists = await sharepoint
    .withLaterPages(web.url, reads.lists(), firstLists)
    .catch(orGap(listsScope(web), 'Its lists could not be read.'));
  const lists = allLists.filter(holdsUserContent).map((list) => listObject(web, list));
  progress.lists_left_out += allLists.length - lists.length;
  const subwebs = await sharepoint
    .withLaterPages(web.url, reads.subwebs(), firstSubwebs)
    .catch(orGap(subwebsScope(web), 'Its subsites could not be listed.'));
  return { web, lists, subwebs };
}

/** Reads all below a web, whether it inherits or not: a unique file can lie anywhere. */
export async function collectWeb(scan: SiteScan, { web, lists, subwebs }: WebContents) {
  const { gaps, progress } = scan;
  const judgedWeb = await judgeObjects(scan, web, [web]);

  progress.lists_found += lists.length;
  progress.items_found += sum(lists.map((list) => list.itemCount));
  for (const round of packByWeight(lists, (list) => list.itemCount, { maxWeight: ITEMS_PER_ROUND })) {
    await stageJudged(scan, await judgeObjects(scan, web, await readLists(scan, web, round)));
    progress.lists_read += round.filter(({ scope }) => !gaps.touches(scope)).length;
  }
  for (const subweb of subwebs) await collectSubweb(scan, web, subweb);

  // Last, because all that lies below counts towards what is folded into it.
  await stageJudged(scan, judgedWeb);
}

async function collectSubweb(scan: SiteScan, parent: SiteObject, subweb: answers.Subweb) {
  const place = subwebPlace(parent, subweb);
  const what = 'This subsite could not be read.';
  if (!place.url.toLowerCase().startsWith(`${parent.url.toLowerCase()}/`)) {
    return scan.gaps.note(place, what, `SharePoint lists it under ${parent.url}, where it does not lie.`);
  }
  const recalled = scan.recollection?.web(subweb.Id, place.url);
  if (recalled) return collectWeb(scan, recalled);

  const [web, lists, subwebs] = await scan.sharepoint.readEach(place.url, [
    reads.web(),
    reads.lists(),
    reads.subwebs(),
  ]);
  if (web instanceof RemoteError) return scan.gaps.noteFailure(place, what, web);
  if (web.Id.toLowerCase() !== subweb.Id.toLowerCase())
    return scan.gaps.note(place, what, 'It was moved or deleted during the scan.');
  const object = webObject(scan.siteUrl, web, scan.roles.grantsOf(web.RoleAssignments), parent);
  await collectWeb(scan, await readContents(scan, object, lists, subwebs));
}
