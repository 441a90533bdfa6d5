import { isRemote } from '../clients/remote-error';
import type { Config } from '../config';
import { AppError } from '../errors';

export const isWorthRetrying = (error: unknown, retries: number, settings: Config) =>
  isRemote(error) && error.passing && retries < settings.SCAN_TARGET_MAX_RETRIES;

export const nextTry = (retries: number, settings: Config) => ({
  retries: retries + 1,
  delaySeconds: settings.SCAN_RETRY_BASE_DELAY_SEC * 2 ** retries,
});

/** The reason to show for a failure that was foreseen. Anything else is thrown on, for the queue to try again. */
export function reasonFor(error: unknown): string {
  if (isRemote(error) || error instanceof AppError) return error.message;
  throw error;
}

export const ABANDONED_REASON = "Clearview's worker stopped or failed each time it tried this. Its log has the cause.";
