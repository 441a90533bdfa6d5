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

export const SCAN_MODES = ['full', 'incremental'] as const;
export type ScanMode = (typeof SCAN_MODES)[number];

/** What set a scan off: a person or program, the customer's schedule, or a fix that is being verified. */
export const SCAN_TRIGGERS = ['request', 'schedule', 'fix'] as const;
export type ScanTrigger = (typeof SCAN_TRIGGERS)[number];

/** How much of a target was read: all of it, what its change log named, or only enough to see that nothing changed. */
export const READ_KINDS = ['whole', 'changes', 'unchanged'] as const;
export type ReadKind = (typeof READ_KINDS)[number];
