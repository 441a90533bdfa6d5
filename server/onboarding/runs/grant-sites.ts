import { AdvisoryLocks } from '@/server/advisory-lock';
import type { Graph } from '@/server/clients/graph';
import { isRemote, quoted } from '@/server/clients/remote-error';
import { findSiteId, grantFullControl, resetSiteGrants } from '@/server/clients/site-grants';
import { mapConcurrently } from '@/server/collections';
import { pause } from '@/server/pause';
import { siteLockName } from '@/server/sources/sharepoint/take-access/restore-grants';
import { selectConnection } from '@/server/tenants/connection';
import { Refusal, type Run } from './run';

const SITES_AT_ONCE = 4;

/**
 * Grants the link's sites, and takes away those that were granted before and are no longer wanted.
 * Returns a note for each site that could not be changed: one wrong address must not keep the others out.
 */
export async function grantSites(run: Run, graph: Graph, app: { id: string; displayName: string }): Promise<string[]> {
  const { db, signal } = run.work;
  const { tenant_profile_id: profileId, selected_sites } = run.link;
  const wanted = selected_sites ?? [];
  const connection = await selectConnection(db, profileId, 'scan').executeTakeFirstOrThrow();
  const isWanted = (url: string) => wanted.some((kept) => kept.toLowerCase() === url.toLowerCase());
  const dropped = [...new Set([...connection.granted_sites, ...(connection.selected_sites ?? [])])].filter(
    (url) => !isWanted(url),
  );
  const remember = (granted_sites: string[]) =>
    run.change((trx) =>
      trx.updateTable('connections').set({ granted_sites }).where('id', '=', connection.id).execute(),
    );
  await remember([...wanted, ...dropped]);

  // A scan that has taken access to a site would undo what is granted there meanwhile.
  const locks = new AdvisoryLocks(db, (ms) => pause(ms, signal));
  const changeEach = async (urls: string[], change: (siteId: string) => Promise<void>) => {
    const notes = await mapConcurrently(urls, SITES_AT_ONCE, (url) =>
      locks.hold(siteLockName(profileId, url), () => changeSite(run, graph, url, change)),
    );
    return notes.flat();
  };
  const ungranted = await changeEach(wanted, (siteId) => grantFullControl(graph, siteId, app));
  if (ungranted.length === wanted.length) {
    throw new Refusal({ cause: 'other', message: `None of the selected sites could be granted. ${ungranted[0]}` });
  }
  const problems = [
    ...ungranted,
    ...(await changeEach(dropped, (siteId) => resetSiteGrants(graph, siteId, app.id, []))),
  ];

  await remember(wanted);
  await run.change((trx) =>
    run.audit(trx, 'connection.granted', { client_id: app.id, sites: wanted, dropped, problems }),
  );
  return problems;
}

async function changeSite({ patience }: Run, graph: Graph, url: string, change: (siteId: string) => Promise<void>) {
  try {
    await patience.until(
      async () => change(await findSiteId(graph, url)),
      () => false,
    );
    return [];
  } catch (error) {
    if (!isRemote(error, 'missing', 'rejected')) throw error;
    return [
      `${url} could not be changed: it does not exist, is locked or is another tenant's.${quoted(error.answer.message)}`,
    ];
  }
}
