import { isRemote, type RemoteError } from '../clients/remote-error';
import { pause } from '../pause';
import type { Work } from '../scans/source';

const LONGEST_DELAY_MS = 15_000;

// What Entra says of an object that was written a moment ago, and has not yet reached the server that was asked.
const NOT_REPLICATED =
  /does not reference a valid application object|must in the local tenant|Not a valid reference update/i;

export const isNotReplicated = (error: RemoteError) =>
  error.problem === 'missing' || NOT_REPLICATED.test(error.answer.message ?? '');

/** Waits out Entra's replication. All the waits of one piece of work share one time limit. */
export class Patience {
  private readonly deadline: number;

  constructor(
    private readonly work: Work,
    private readonly onWait: (error: RemoteError) => Promise<unknown> = async () => {},
  ) {
    this.deadline = Date.now() + work.settings.ONBOARDING_WAIT_SEC * 1000;
  }

  /** Repeats `attempt` for as long as it fails in a way that may pass. */
  async until<Result>(attempt: () => Promise<Result>, mayPass = isNotReplicated): Promise<Result> {
    const { settings, signal } = this.work;
    for (
      let delayMs = settings.SCAN_RETRY_BASE_DELAY_SEC * 500;
      ;
      delayMs = Math.min(delayMs * 1.5 + 10, LONGEST_DELAY_MS)
    ) {
      try {
        return await attempt();
      } catch (error) {
        if (!isRemote(error) || !(error.passing || mayPass(error)) || Date.now() >= this.deadline) throw error;
        await this.onWait(error);
        await pause(delayMs, signal);
      }
    }
  }
}
