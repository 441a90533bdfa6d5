/** The words of the access views. Safe to import in the browser. */

export const ROUTE_KINDS = [
  'direct',
  'site_group',
  'directory_group',
  'nested_group',
  'group_owners',
  'tenant_claim',
  'link',
  'site_admin',
] as const;
export type RouteKind = (typeof ROUTE_KINDS)[number];

/** Of someone's account. It is unknown while the directory cannot be read. */
export const STANDINGS = ['enabled', 'disabled', 'deleted', 'sharepoint_only', 'unknown'] as const;
export type Standing = (typeof STANDINGS)[number];

/** What can be missing from an answer, the widest first. A skipped site was left out on purpose. */
export const GAP_KINDS = ['tenant', 'directory', 'site', 'part', 'group', 'skipped'] as const;
export type GapKind = (typeof GAP_KINDS)[number];

export const LINK_RIGHTS = ['view', 'review', 'edit', 'unknown'] as const;
export type LinkRights = (typeof LINK_RIGHTS)[number];

export const SOON_DAYS = 30;

/** `soon` is within SOON_DAYS. It is unknown for a link whose details could not be read. */
export const LINK_EXPIRIES = ['none', 'expired', 'soon', 'later', 'unknown'] as const;
export type LinkExpiry = (typeof LINK_EXPIRIES)[number];
