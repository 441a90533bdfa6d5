import { setTimeout as sleep } from 'node:timers/promises';

/** Waits, and when aborted throws the signal's own reason rather than a general AbortError. */
export async function pause(ms: number, signal: AbortSignal) {
  await sleep(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
}
