import { z } from 'zod';
import { exchange, jsonOf, parseAnswer } from '../http';
import { graphOriginOf } from '../microsoft';
import { isRemote, RemoteError, undefinedIfMissing } from '../remote-error';
import { type AppIdentity, rolesNamedBy, Tokens } from '../tokens';
import { draftOf, type Message, type Sender } from './message';
import { explainRefusal } from './refusals';

export interface MailAccount {
  app: AppIdentity;
  sender: Sender;
}

export interface MailboxOptions {
  timeoutSeconds: number;
  signal: AbortSignal;
  /** See `Tokens`. */
  shareTokensAs: string;
}

/** The request that sends went out, and no answer says what became of it. */
export class UnclearOutcome extends Error {
  get retryAfterSeconds() {
    return isRemote(this.cause) ? this.cause.answer.retryAfterSeconds : undefined;
  }
}

// Less than a stopping worker is given, so that it can still note how its last request ended.
const STOPPING_GRACE_MS = 15_000;

/** One mailbox in Graph. It goes round `Transport`, because no request here may be repeated unasked. */
export class Mailbox {
  private readonly origin: string;
  private readonly tokens: Tokens;

  constructor(
    readonly account: MailAccount,
    readonly options: MailboxOptions,
  ) {
    const { app } = account;
    this.origin = graphOriginOf(app);
    const sharedAs = `${options.shareTokensAs} ${app.tenantId} ${app.clientId}`;
    this.tokens = new Tokens(app, sharedAs, options.timeoutSeconds);
  }

  async createDraft(message: Message) {
    const answer = await this.edit('POST', 'messages', draftOf(message, this.account.sender));
    return parseAnswer('Graph', z.object({ id: z.string() }), answer).id;
  }

  async deleteDraft(id: string) {
    await this.edit('DELETE', draftPath(id)).catch(undefinedIfMissing);
  }

  /** A request that sends nothing, and so may be broken off. */
  async edit(method: string, path: string, body?: object) {
    const request = await this.prepare(method, path, body, 'Mail.ReadWrite');
    return jsonOf((await request(this.options.signal)).text);
  }

  /** The request that sends, straight after `beforeSending`. After any error but `UnclearOutcome`, nothing was sent. */
  async send(path: string, body: object | undefined, beforeSending: () => Promise<void>) {
    const { signal } = this.options;
    const request = await this.prepare('POST', path, body, 'Mail.Send');
    signal.throwIfAborted();
    using grace = graceAfter(signal);
    await beforeSending();
    await request(grace.signal).catch((error) => {
      if (isRemote(error) && surelyUnsent(error)) throw error;
      throw new UnclearOutcome(describeSilence(error, grace.signal), { cause: error });
    });
  }

  private async prepare(method: string, path: string, json: object | undefined, permission: string) {
    const { mailbox } = this.account.sender;
    const lease = await this.tokens.lease(this.origin);
    const url = `${this.origin}/v1.0/users/${encodeURIComponent(mailbox)}/${path}`;
    const body = JSON.stringify(json);
    const headers = {
      authorization: `Bearer ${lease.accessToken}`,
      accept: 'application/json',
      'content-type': 'application/json',
      // A connection that died while idle would leave the next mail's outcome unclear.
      connection: 'close',
    };
    return async (signal: AbortSignal) => {
      const reply = await exchange({ url, method, headers, body }, this.options.timeoutSeconds, signal);
      if (reply.status < 300) return reply;
      // A permission that is granted later shows only in a new token.
      if (reply.status === 401 || reply.status === 403) lease.discard();
      throw explainRefusal(reply, { mailbox, permission, roles: rolesNamedBy(lease.accessToken) });
    };
  }
}

export const draftPath = (id: string) => `messages/${encodeURIComponent(id)}`;

const surelyUnsent = ({ answer: { status, neverConnected } }: RemoteError) =>
  status === undefined ? neverConnected : status < 500 && status !== 408;

function describeSilence(error: unknown, grace: AbortSignal) {
  if (grace.aborted) return 'The worker was stopped before Exchange had answered.';
  const isExplained = error instanceof RemoteError && (error.problem === 'timeout' || error.answer.status);
  return isExplained ? error.message : 'The connection broke before Exchange had answered.';
}

/** A signal that follows another after a while. */
function graceAfter(stopping: AbortSignal) {
  const grace = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const start = () => {
    timer = setTimeout(() => grace.abort(), STOPPING_GRACE_MS);
  };
  stopping.addEventListener('abort', start);
  return {
    signal: grace.signal,
    [Symbol.dispose]() {
      stopping.removeEventListener('abort', start);
      clearTimeout(timer);
    },
  };
}
