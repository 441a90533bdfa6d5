/** The words of changes. Safe to import in the browser. */

export const CHANGE_SUBJECTS = [
  'deviation',
  'link',
  'link_member',
  'root_grant',
  'site_admin',
  'group_member',
  'directory_member',
  'site',
] as const;
export type ChangeSubject = (typeof CHANGE_SUBJECTS)[number];

/**
 * The last three change nobody's access. `swallowed`: a wider grant now gives the same. `uncovered`: a wider grant
 * gave the same before. `first_read`: a site that may have been there all along.
 */
export const CHANGE_KINDS = ['added', 'removed', 'changed', 'swallowed', 'uncovered', 'first_read'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export const CHANGE_NOTES = ['object_deleted', 'group_deleted', 'unread_before'] as const;
export type ChangeNote = (typeof CHANGE_NOTES)[number];

/** How a site fell short of being read. `left_out`: the scan did not ask for it. */
export const SHORTFALLS = ['partial', 'unread', 'left_out'] as const;
export type Shortfall = (typeof SHORTFALLS)[number];

export const DEFAULT_RANGE_DAYS = 7;
