import { examinationsOf } from '@/server/findings/check';
import type { Source } from '@/server/scans/source';
import { SHAREPOINT_CHECKS } from './checks';
import { loadSiteFacts } from './checks/facts/load-site-facts';
import { findUserDirectory } from './directory/users';
import { listDeviationsAt } from './listing/deviation-listing';
import { planSites } from './plan-sites';
import { sharePointReport } from './report';
import { readSiteTakingAccess } from './take-access/take-access';

export const sharepoint: Source = {
  plan: planSites,
  read: readSiteTakingAccess,
  checks: SHAREPOINT_CHECKS,
  report: sharePointReport,
  listing: listDeviationsAt,

  async examine(db, set, survivors) {
    const facts = await loadSiteFacts(db, set, survivors);
    return { title: facts.root.title, examinations: examinationsOf(SHAREPOINT_CHECKS, facts) };
  },

  async otherInputs(db, ownerId) {
    const directory = await findUserDirectory(db, ownerId);
    return [directory?.version, directory?.problem];
  },
};
