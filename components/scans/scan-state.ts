import type { Scan } from '@/components/api/types';
import { UNREAD_STATUSES } from '@/server/scans/vocabulary';

export const isActive = ({ status }: Scan) => status === 'queued' || status === 'running';

export const statusOf = ({ status, waiting }: Scan) => (waiting ? 'waiting' : status);

/** Targets that ended without being read whole. */
export const unreadCount = ({ target_counts }: Scan) =>
  UNREAD_STATUSES.reduce((total, status) => total + target_counts[status], 0);

/** Skipped targets were never meant to be read, so they count neither way. */
export function progressOf({ target_counts: counts }: Scan) {
  const total = counts.total - counts.skipped;
  return { total, done: total - counts.queued - counts.running };
}

/** Null when no target has been read, where zeros would pass for a clean result. */
export const countsIfRead = ({ target_counts, risk_counts }: Scan) =>
  target_counts.completed + target_counts.partial > 0 ? risk_counts : null;
