import type { Outcome } from '../network/post';

const DELAYS_IN_SECONDS = [5, 60, 300, 1800, 7200, 18_000, 36_000];
const LONGEST_WAIT_SECONDS = 86_400;
const JITTER = 0.1;
const GONE = 410;

export const MAX_ATTEMPTS = DELAYS_IN_SECONDS.length + 1;

/** Seconds until the attempt that follows a failed one. Undefined where waiting cannot help. */
export function delayAfter(attempts: number, { problem, status, retryAfterSeconds = 0 }: Outcome) {
  const delay = DELAYS_IN_SECONDS[attempts - 1];
  if (!delay || status === GONE || problem === 'address_refused') return undefined;
  const spread = Math.round(delay * (1 + JITTER * Math.random()));
  return Math.min(Math.max(spread, Math.ceil(retryAfterSeconds)), LONGEST_WAIT_SECONDS);
}
