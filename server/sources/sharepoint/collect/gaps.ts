import { keepRemote, type RemoteError } from '@/server/clients/remote-error';
import type { Gap } from '@/server/facts/publish';

interface Place {
  url: string;
  /** Of the facts that can no longer be vouched for, if any. */
  scope?: string;
}

/** What could not be read of one site. The same kind of failure in the same place is kept once, with a count. */
export class Gaps {
  private readonly found = new Map<string, Gap & { times: number }>();

  constructor(private readonly worthRetrying: (error: RemoteError) => boolean) {}

  get all(): Gap[] {
    return [...this.found.values()].map(({ times, reason, ...gap }) => ({
      ...gap,
      reason: times > 1 ? `${reason} (${times} times)` : reason,
    }));
  }

  /** Whether anything in this scope went unread. */
  touches(scope: string) {
    return this.found.values().some((gap) => gap.scope?.startsWith(scope));
  }

  note({ url, scope }: Place, what: string, why: string) {
    const key = `${url} ${what}`;
    const gap = this.found.get(key) ?? { address: url, scope, reason: `${what} ${why}`, times: 0 };
    gap.times++;
    this.found.set(key, gap);
  }

  /** Throws a failure that the whole site should be tried again for, and anything that is not Microsoft's doing. */
  tolerate(error: unknown): RemoteError {
    const failure = keepRemote(error);
    if (this.worthRetrying(failure)) throw failure;
    return failure;
  }

  noteFailure(place: Place, what: string, error: unknown) {
    this.note(place, what, this.tolerate(error).message);
  }
}
