import type { SharePoint } from '@/server/clients/sharepoint/client';
import { reads } from '../reads';
import type { SitePrincipals } from './site-principals';

/** Adds the users and groups that the site has now. */
export async function readPrincipals(sharepoint: SharePoint, siteUrl: string, principals: SitePrincipals) {
  const [users, groups] = await sharepoint.readEach(siteUrl, [reads.users(), reads.groups()]);
  principals.learn(
    await sharepoint.withLaterPages(siteUrl, reads.users(), users),
    await sharepoint.withLaterPages(siteUrl, reads.groups(), groups),
  );
}
