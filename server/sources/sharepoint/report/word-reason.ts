import type { Words } from '@/server/reports/words';

// The first that fits counts, so causes come before the mere names of what went unread.
const CAUSES = [
  ['rootSite', /^Skipped: this is the tenant's root site/],
  ['appCatalog', /^Skipped: this is the tenant's app catalog/],
  ['locked', /SharePoint refused access \(|This site is locked or archived/],
  ['missing', /SharePoint has nothing at this address|There is no site at this address/],
  ['redirected', /SharePoint redirects this address/],
  ['tooLarge', /list view threshold/],
  ['foreignHost', /is not one of this tenant's (SharePoint )?hosts/],
  ['noAddress', /^Graph lists this site without an address/],
  ['moved', /moved or deleted during the scan/],
  ['members', /^This group's members could not be read/],
  ['link', /^A sharing link's details could not be read/],
] as const;

export function wordReason(message: string, { t }: Words) {
  const cause = CAUSES.find(([, pattern]) => pattern.test(message))?.[0];
  return cause && t(`content.sharepoint.reasons.${cause}`);
}
