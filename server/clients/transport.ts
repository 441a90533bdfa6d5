import { pause } from '../pause';
import { exchange, type HttpRequest, type Reply, retryAfterOf } from './http';
import type { Cost } from './pace/rules';
import type { Pace } from './pace/tenant-pace';
import { isRemote, RemoteError } from './remote-error';
import type { Tokens } from './tokens';

export interface TransportOptions {
  /** The only origins that are ever called. */
  origins: ReadonlySet<string>;
  tokens: Pick<Tokens, 'lease'>;
  pace: Pace;
  signal: AbortSignal;
  timeoutSeconds: number;
  maxRetries: number;
  retryDelaySeconds: number;
  /** Waits for the tenant's quota. */
  waitForQuota(ms: number): Promise<void>;
}

export interface Sending {
  /** One for each operation that waits to go. The pace may admit only the first few. */
  costs: Cost[];
  request(admitted: number): HttpRequest;
  /** The caller answers a time-out by asking for less, so do not repeat the request. */
  shrinks?: boolean;
}

const PASSING_STATUSES = new Set([429, 500, 502, 503, 504]);
// Several requests share a token, so one of them can meet a spent token several times in a row.
const MAX_TOKEN_RENEWALS = 10;
const MAX_NEW_TOKENS_REFUSED = 3;

/** SharePoint's list view threshold also comes as a 500, and is the one that must not be asked again. */
export const isPassingRefusal = ({ status, text }: Reply) =>
  PASSING_STATUSES.has(status) && !text.includes('SPQueryThrottledException');

/** The one door to Graph and SharePoint: host check, pace, token, time-out and retries. */
export class Transport {
  constructor(readonly options: TransportOptions) {}

  /** Resolves with whatever was answered last, refusals included. Rejects when nothing was. */
  async send({ costs, request, shrinks }: Sending): Promise<Reply & { admitted: number }> {
    for (let retries = 0; ; retries++) {
      const lastTry = retries >= this.options.maxRetries;
      try {
        const admitted = await this.awaitTurn(costs);
        const reply = await this.sendWithToken(request(admitted));
        if (!isPassingRefusal(reply)) return { ...reply, admitted };
        await this.backOff([reply], costs.slice(0, admitted), retries);
        if (lastTry) return { ...reply, admitted };
      } catch (error) {
        if (!isRemote(error) || !error.passing || lastTry || (shrinks && error.problem === 'timeout')) throw error;
        await pause(this.delayMs(retries), this.options.signal);
      }
    }
  }

  /** True if this may go at once. Otherwise it waits for the quota, and has no turn yet. */
  async takeTurn(cost: Cost) {
    const { admitted, waitMs } = await this.options.pace.admit([cost]);
    if (admitted === 0) await this.options.waitForQuota(waitMs);
    return admitted > 0;
  }

  /** For a write that has taken its turn. It goes again only after a 401, which refuses it unread. */
  async sendOnce(request: HttpRequest, cost: Cost): Promise<Reply> {
    const reply = await this.sendWithToken(request);
    if (isPassingRefusal(reply)) await this.backOff([reply], [cost], 0);
    return reply;
  }

  /** Makes every worker leave this tenant alone for as long as the refusals ask. */
  async backOff(refusals: Reply[], costs: Cost[], retries: number) {
    const asked = refusals.flatMap((reply) => retryAfterOf(reply) ?? []);
    if (asked.length > 0) await this.options.pace.refuse(costs, Math.max(...asked) * 1000);
    else if (refusals.some(({ status }) => status === 429))
      await this.options.pace.refuse(costs, this.delayMs(retries));
    else if (retries < this.options.maxRetries) await pause(this.delayMs(retries), this.options.signal);
  }

  private delayMs(retries: number) {
    return this.options.retryDelaySeconds * 1000 * 2 ** retries;
  }

  private async awaitTurn(costs: Cost[]) {
    for (;;) {
      this.options.signal.throwIfAborted();
      const { admitted, waitMs } = await this.options.pace.admit(costs);
      if (admitted > 0) return admitted;
      await this.options.waitForQuota(waitMs);
    }
  }

  private async sendWithToken(request: HttpRequest): Promise<Reply> {
    const { origins, tokens, timeoutSeconds, signal } = this.options;
    const { origin, host } = new URL(request.url);
    if (!origins.has(origin))
      throw new RemoteError('rejected', `${host} is not one of this tenant's hosts, so it was not called.`);

    for (let renewals = 0, newTokensRefused = 0; ; renewals++) {
      const lease = await tokens.lease(origin);
      const headers = { ...request.headers, authorization: `Bearer ${lease.accessToken}` };
      const reply = await exchange({ ...request, headers }, timeoutSeconds, signal);
      if (reply.status !== 401) return reply;
      lease.discard();
      if (lease.firstUse) newTokensRefused++;
      if (newTokensRefused >= MAX_NEW_TOKENS_REFUSED || renewals >= MAX_TOKEN_RENEWALS) return reply;
    }
  }
}
