import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, fetch } from 'undici';

// Long, because in development the first request also compiles the route.
const PATIENCE_MS = 5 * 60_000;

/** Resolves once the web app says that it, the database and a worker are all up. */
export async function waitUntilHealthy(localUrl: string, signal: AbortSignal) {
  const patience = AbortSignal.timeout(PATIENCE_MS);
  // Its own, because the demo's lets this process reach loopback only, and HOST may be another address.
  const dispatcher = new Agent();
  let latest = 'no answer';
  while (!patience.aborted) {
    try {
      const response = await fetch(`${localUrl}/health`, { dispatcher, signal: AbortSignal.any([signal, patience]) });
      const body = await response.text();
      if (response.ok) return;
      latest = response.status === 503 ? body.trim() : `status ${response.status}`;
    } catch (error) {
      if (!patience.aborted) latest = String(error instanceof Error ? (error.cause ?? error) : error);
    }
    await sleep(200, undefined, { signal });
  }
  throw new Error(`${localUrl}/health did not report success in ${PATIENCE_MS / 60_000} minutes: ${latest}`);
}
