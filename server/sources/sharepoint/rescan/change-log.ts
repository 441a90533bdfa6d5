import { isRemote, RemoteError } from '@/server/clients/remote-error';
import { type Outcome, orThrow } from '@/server/clients/sharepoint/client';
import { zip } from '@/server/collections';
import type { Reading } from '@/server/scans/source';
import type { ChangeRecord } from '../answers';
import { listPath, reads } from '../reads';
import { isItemPermissionRecord, SiteChanges } from './changes';
import type { EarlierRead } from './earlier-read';

// Past this, reading the site costs less than reading about it.
const MAX_RECORDS = 200_000;

export const SITE_LOG = '_api/site';

type Needs = Pick<Reading, 'db' | 'job' | 'microsoft'>;

/**
 * All that a site has logged since it was last read, given the first page of its log. Throws if that cannot be had.
 * `currentToken` is the site's as of just before that page.
 */
export async function readChanges(
  needs: Needs,
  earlier: EarlierRead,
  since: string,
  currentToken: string | undefined,
  firstPage: Outcome<ChangeRecord[]>,
): Promise<SiteChanges> {
  const changes = new SiteChanges(earlier.root.web_id);
  let hasItemPermissions = false;
  for await (const records of pagesOf(needs, earlier.root.url, SITE_LOG, orThrow(firstPage))) {
    hasItemPermissions ||= records.some(isItemPermissionRecord);
    changes.add(await earlier.withoutContentEdits(records));
  }

  if (hasItemPermissions) await rememberThatSiteLogsHaveItems(needs);
  else if (numberOf(currentToken) !== numberOf(since) && !(await siteLogsHaveItems(needs, earlier)))
    await addListLogs(needs, earlier, since, changes);
  return changes.settle();
}

/** It rises with each change, if only in another site of the same database. */
const numberOf = (token?: string) => token?.split(';').at(-1);

/** There is no next link: a log is read on from its last record until a page is empty. */
async function* pagesOf({ microsoft }: Needs, webUrl: string, log: string, firstPage: ChangeRecord[]) {
  let count = 0;
  for (let page = firstPage, last = page.at(-1); last; last = page.at(-1)) {
    count += page.length;
    if (count > MAX_RECORDS) throw new RemoteError('rejected', 'It holds too many changes to go through.');
    yield page;
    page = await microsoft.sharepoint.read(webUrl, reads.changes(log, last.token));
    if (page.at(-1)?.token === last.token) throw new RemoteError('rejected', 'SharePoint repeats the same page.');
  }
}

/**
 * Changes to items' permissions are known to be in a list's log, and only believed to be in its site's. One such record
 * in any of the tenant's sites, however old, settles it.
 */
async function siteLogsHaveItems(needs: Needs, earlier: EarlierRead) {
  const { db, job, microsoft } = needs;
  const known = await db
    .selectFrom('connections')
    .select('site_log_has_items')
    .where('id', '=', job.connection_id)
    .executeTakeFirst();
  if (known?.site_log_has_items) return true;
  const oldest = await microsoft.sharepoint.read(earlier.root.url, reads.anyItemShare());
  if (!oldest.some(isItemPermissionRecord)) return false;
  await rememberThatSiteLogsHaveItems(needs);
  return true;
}

const rememberThatSiteLogsHaveItems = ({ db, job }: Needs) =>
  db
    .updateTable('connections')
    .set({ site_log_has_items: true })
    .where('id', '=', job.connection_id)
    .where('site_log_has_items', '=', false)
    .execute();

async function addListLogs(needs: Needs, earlier: EarlierRead, siteToken: string, changes: SiteChanges) {
  const [version, , , ...position] = siteToken.split(';');
  for (const web of earlier.webs) {
    const listIds = earlier.listsOf(web).map(({ list_id }) => String(list_id));
    const firstPages = await needs.microsoft.sharepoint.readEach(
      web.url,
      listIds.map((id) => reads.changes(listPath(id), [version, 3, id, ...position].join(';'))),
    );
    for (const [id, firstPage] of zip(listIds, firstPages)) {
      if (isRemote(firstPage, 'missing')) changes.noteListMissing(web.web_id, id);
      else {
        for await (const records of pagesOf(needs, web.url, listPath(id), orThrow(firstPage)))
          changes.add(records.filter(isItemPermissionRecord));
      }
    }
  }
}
