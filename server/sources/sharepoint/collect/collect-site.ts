import { RemoteError } from '@/server/clients/remote-error';
import { orThrow } from '@/server/clients/sharepoint/client';
import type { Reading, TargetRead } from '@/server/scans/source';
import { DeviationFinder } from '../deviations/finder';
import { SiteRoles } from '../deviations/roles';
import { scanDirectory } from '../directory/scan-directory';
import { skippedAsDefault, skipsDefaultSites } from '../plan-sites';
import { SitePrincipals } from '../principals/site-principals';
import { reads } from '../reads';
import { collectWeb } from './collect-web';
import { Gaps } from './gaps';
import { webObject } from './site-object';
import type { SiteScan } from './site-scan';
import { siteIdentity, stageSiteFacts } from './stage';

/** Reads one site collection whole. Without its root, roles and principals nothing can be judged, so those must succeed. */
export async function collectSite(reading: Reading): Promise<TargetRead> {
  const { job, address, settings, draft, progress } = reading;
  const { sharepoint } = reading.microsoft;

  // The change token comes first, so that whatever changes during the scan lies after it.
  const [siteAnswer, roleDefinitions, users, groups, webAnswer, lists, subwebs] = await sharepoint.readEach(address, [
    reads.site(),
    reads.roleDefinitions(),
    reads.users(),
    reads.groups(),
    reads.web(),
    reads.lists(),
    reads.subwebs(),
  ]);
  const site = orThrow(siteAnswer);
  const web = orThrow(webAnswer);
  const roles = new SiteRoles();
  const root = webObject(address, web, roles.grantsOf(web.RoleAssignments));
  refuseOtherSite(address, root.url);

  const named = { address: root.url, title: web.Title ?? root.url };
  if (skipsDefaultSites(job) && web.WebTemplate === 'APPCATALOG')
    return { ...named, skipped: skippedAsDefault('app catalog') };

  for (const role of await sharepoint.withLaterPages(address, reads.roleDefinitions(), roleDefinitions))
    roles.learn(role);
  const principals = new SitePrincipals(scanDirectory(reading));
  principals.learn(
    await sharepoint.withLaterPages(address, reads.users(), users),
    await sharepoint.withLaterPages(address, reads.groups(), groups),
  );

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
  };
  await collectWeb(scan, root, lists, subwebs);
  await stageSiteFacts(scan);

  const changeToken = site.CurrentChangeToken?.StringValue;
  return {
    ...named,
    riskCounts: scan.riskCounts,
    facts: { ...siteIdentity(site.Id, root.url), gaps: scan.gaps.all, changeToken },
  };
}

/** SharePoint may answer for the nearest web that does exist, whose results would pass for this site's. */
function refuseOtherSite(asked: string, answered: string) {
  if (asked.toLowerCase() === answered.toLowerCase()) return;
  throw new RemoteError('missing', `There is no site at this address: SharePoint answered for ${answered}.`);
}
