import type { Words } from '@/server/reports/words';

/** Standard roles are stored under their English names. */
const ROLES = new Map(
  Object.entries({
    Read: 'read',
    Contribute: 'contribute',
    Edit: 'edit',
    Design: 'design',
    'Full Control': 'fullControl',
    Review: 'review',
    'Restricted View': 'restrictedView',
    Approve: 'approve',
    'Manage Hierarchy': 'manageHierarchy',
    'View Only': 'viewOnly',
    'Restricted Read': 'restrictedRead',
    'site admin rights': 'admin',
  } as const),
);

/** A role that the tenant made keeps its name. */
export function wordRole(stored: string, { t }: Words) {
  const role = ROLES.get(stored);
  return role ? t(`content.sharepoint.roles.${role}`) : stored;
}
