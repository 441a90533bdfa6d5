/** The words that jobs of every source share. Safe to import in the browser. */

export const JOB_STATUSES = ['queued', 'running', 'completed', 'completed_with_errors', 'failed', 'cancelled'] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const TARGET_STATUSES = ['queued', 'running', 'completed', 'partial', 'failed', 'skipped', 'cancelled'] as const;
export type TargetStatus = (typeof TARGET_STATUSES)[number];

/** Targets that have ended without being read whole. */
export const UNREAD_STATUSES = ['partial', 'failed', 'cancelled'] as const satisfies TargetStatus[];

/** Worst first. */
export const RISKS = ['critical', 'high', 'medium', 'low'] as const;
export type Risk = (typeof RISKS)[number];

export const SOURCE_NAMES = ['sharepoint'] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];
