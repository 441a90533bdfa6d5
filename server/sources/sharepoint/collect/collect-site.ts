import { RemoteError } from '@/server/clients/remote-error';
import { orThrow, type SharePoint } from '@/server/clients/sharepoint/client';
import type { JobRow } from '@/server/scans/job-queries';
import type { Reading, TargetRead } from '@/server/scans/source';
import type * as answers from '../answers';
import { DeviationFinder } from '../deviations/finder';
import { SiteRoles } from '../deviations/roles';
import { confirmMissingAccounts } from '../directory/new-accounts';
import { scanDirectory } from '../directory/scan-directory';
import { skippedAsDefault, skipsDefaultSites } from '../plan-sites';
import { SitePrincipals } from '../principals/site-principals';
import { reads } from '../reads';
import { EarlierRead } from '../rescan/earlier-read';
import type { Glance } from '../rescan/glance';
import { findMissedChanges } from '../rescan/missed-changes';
import { Recollection } from '../rescan/recollection';
import { loadAllPrincipals } from '../stored-facts';
import { collectWeb, readContents } from './collect-web';
import { Gaps } from './gaps';
import { webObject } from './site-object';
import type { SiteScan } from './site-scan';
import { siteIdentity, stageSiteFacts } from './stage';

type Rescan = Glance & { earlier: EarlierRead };

export const skippedAsAppCatalog = (job: JobRow, web: answers.Web) =>
  skipsDefaultSites(job) && web.WebTemplate === 'APPCATALOG' && skippedAsDefault('app catalog');

/**
 * Stages all facts of one site collection. A rescan takes what has not changed from the earlier read.
 * Without the root, the roles and the principals nothing can be judged, so those must succeed.
 */
export async function collectSite(reading: Reading, rescan?: Rescan): Promise<TargetRead> {
  const { db, job, address, settings, draft, progress } = reading;
  const { sharepoint } = reading.microsoft;

  const [siteAnswer, webAnswer, roleDefinitions, users, groups, lists, subwebs] = await readTop(
    sharepoint,
    address,
    rescan,
  );
  const [site, web] = [orThrow(siteAnswer), orThrow(webAnswer)];
  const roles = new SiteRoles();
  const root = webObject(address, web, roles.grantsOf(web.RoleAssignments));
  refuseOtherSite(address, root.url);

  const named = { address: root.url, title: web.Title ?? root.url };
  const skipped = skippedAsAppCatalog(job, web);
  if (skipped) return { ...named, skipped };

  for (const role of await sharepoint.withLaterPages(address, reads.roleDefinitions(), roleDefinitions))
    roles.learn(role);
  const principals = new SitePrincipals(scanDirectory(reading));
  principals.learn(
    await sharepoint.withLaterPages(address, reads.users(), users),
    await sharepoint.withLaterPages(address, reads.groups(), groups),
  );

  const identity = siteIdentity(site.Id, root.url);
  const earlier = rescan?.earlier ?? (await EarlierRead.find(db, job.fact_owner_id, { id: identity.key }));
  const scan: SiteScan = {
    siteUrl: root.url,
    sharepoint,
    settings,
    roles,
    principals,
    finder: new DeviationFinder(root.grants ?? []),
    gaps: new Gaps(reading.worthRetrying),
    draft,
    progress,
    riskCounts: { critical: 0, high: 0, medium: 0, low: 0 },
    earlier,
    recollection:
      rescan &&
      new Recollection(
        rescan.earlier,
        rescan.changes,
        await loadAllPrincipals(db, rescan.earlier.version),
        roles,
        principals,
      ),
    survivors: new Map(),
  };
  await collectWeb(scan, await readContents(scan, root, lists, subwebs));
  await confirmMissingAccounts(reading, scan);
  await stageSiteFacts(scan);

  const { riskCounts, survivors } = scan;
  const gaps = scan.gaps.all;
  const facts = { ...identity, gaps, changeToken: site.CurrentChangeToken?.StringValue, incremental: Boolean(rescan) };
  const checksRescans = job.mode === 'full' && earlier?.root.url === root.url;
  return {
    ...named,
    riskCounts,
    facts,
    survivors,
    ...(checksRescans && (await findMissedChanges(reading, earlier, gaps))),
  };
}

/** One batch. A rescan has the site and its root web already. */
async function readTop(sharepoint: SharePoint, address: string, rescan?: Rescan) {
  const rest = [reads.roleDefinitions(), reads.users(), reads.groups(), reads.lists(), reads.subwebs()] as const;
  return rescan
    ? ([rescan.site, rescan.web, ...(await sharepoint.readEach(address, rest))] as const)
    : sharepoint.readEach(address, [reads.site(), reads.web(), ...rest]);
}

/** SharePoint may answer for the nearest web that does exist, whose results would pass for this site's. */
function refuseOtherSite(asked: string, answered: string) {
  if (asked.toLowerCase() === answered.toLowerCase()) return;
  throw new RemoteError('missing', `There is no site at this address: SharePoint answered for ${answered}.`);
}
