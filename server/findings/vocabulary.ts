/** The words of findings, whatever their source. Safe to import in the browser. */

export const FINDING_STATES = ['open', 'accepted', 'resolved'] as const;
export type FindingState = (typeof FINDING_STATES)[number];

/** `swallowed`: the access is still there, and now comes from a wider grant. */
export const RESOLUTIONS = ['removed', 'object_deleted', 'swallowed', 'no_longer_checked'] as const;
export type Resolution = (typeof RESOLUTIONS)[number];

/** The only resolutions that may be counted or reported as fixed. */
export const FIXED_RESOLUTIONS = ['removed', 'object_deleted'] as const satisfies Resolution[];

export const isFixed = (resolution: Resolution | null) => FIXED_RESOLUTIONS.some((fixed) => fixed === resolution);

export const EVENT_KINDS = [
  'opened',
  'reopened',
  'resolved',
  'severity_changed',
  'moved',
  'accepted',
  'acceptance_withdrawn',
  'acceptance_expired',
  'commented',
  'fix_requested',
  'fix_applied',
  'fix_failed',
] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

/** `clearview` stands for Clearview's own sight of a customer. */
export const FINDING_SOURCES = ['sharepoint', 'clearview'] as const;
export type FindingSource = (typeof FINDING_SOURCES)[number];

export const FINDING_GROUPINGS = ['check', 'customer', 'site', 'severity', 'principal'] as const;
export type FindingGrouping = (typeof FINDING_GROUPINGS)[number];

/** As a group's key or a filter's value: the findings that have no site, or no principal. */
export const NONE = 'none';

export const MAX_BULK_FINDINGS = 1000;
