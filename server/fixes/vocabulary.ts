/** The words of fixes, whatever their source. Safe to import in the browser. */

export const FIX_ACTIONS = ['delete_link', 'remove_grant', 'restore_inheritance'] as const;
export type FixAction = (typeof FIX_ACTIONS)[number];

/** `fitting` picks, for each finding, the action that takes away no more than the finding names. */
export const ACTION_CHOICES = ['fitting', ...FIX_ACTIONS] as const;
export type ActionChoice = (typeof ACTION_CHOICES)[number];

export const FIXABLE_CHECKS: readonly string[] = ['sharepoint.added-permission'];

export const ITEM_STATES = [
  'queued',
  'writing',
  'verifying',
  'fixed',
  'swallowed',
  'incomplete',
  'unverified',
  'changed',
  'failed',
  'skipped',
  'cancelled',
] as const;
export type ItemState = (typeof ITEM_STATES)[number];

export const UNFINISHED_STATES = ['queued', 'writing', 'verifying'] as const satisfies ItemState[];

/** Items that were meant to run, and ended without their finding being fixed. */
export const UNSUCCESSFUL_STATES = [
  'swallowed',
  'incomplete',
  'unverified',
  'changed',
  'failed',
] as const satisfies ItemState[];

export const FIX_STATUSES = [
  'running',
  'verifying',
  'completed',
  'completed_with_errors',
  'failed',
  'cancelled',
] as const;
export type FixStatus = (typeof FIX_STATUSES)[number];

/** Whether anyone gains access. `maybe`: it cannot be ruled out. */
export const WIDENINGS = ['no', 'maybe', 'yes'] as const;

/** An `audience` is no list of names: all staff, or whoever holds a link. */
export const PARTY_KINDS = ['audience', 'guest', 'person'] as const;

export const SIDE_EFFECTS = ['also_removed', 'inherited', 'removed_below', 'kept_below', 'lists_reset'] as const;
