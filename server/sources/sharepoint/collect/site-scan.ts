import type { SharePoint } from '@/server/clients/sharepoint/client';
import type { Config } from '@/server/config';
import type { FactDraft } from '@/server/facts/draft';
import type { Progress } from '@/server/scans/schemas';
import type { Risk } from '@/server/scans/vocabulary';
import type { DeviationFinder } from '../deviations/finder';
import type { SiteRoles } from '../deviations/roles';
import type { SitePrincipals } from '../principals/site-principals';
import type { EarlierRead } from '../rescan/earlier-read';
import type { Recollection } from '../rescan/recollection';
import type { Gaps } from './gaps';
import type { SiteObject } from './site-object';

/** All that the steps of one site's scan share. */
export interface SiteScan {
  siteUrl: string;
  sharepoint: SharePoint;
  settings: Pick<Config, 'SCAN_LIST_PAGE_SIZE' | 'SCAN_MAX_ITEMS_PER_LIST'>;
  roles: SiteRoles;
  principals: SitePrincipals;
  finder: DeviationFinder<SiteObject>;
  gaps: Gaps;
  draft: FactDraft;
  progress: Progress;
  riskCounts: Record<Risk, number>;
  earlier?: EarlierRead;
  /** Only in a rescan. */
  recollection?: Recollection;
  /** Items that had permissions of their own, and inherit now. */
  survivors: Map<string, string>;
}
