export type RemoteProblem =
  /** Entra gave no token, or a service refused the token itself. */
  | 'credentials'
  | 'denied'
  | 'missing'
  /** This very object is known to have been deleted, while what held it is still there. */
  | 'deleted'
  /** Will be refused again if asked the same way. */
  | 'rejected'
  /** No answer within the time for one request. */
  | 'timeout'
  /** Throttled, a server error, a lost connection or a garbled answer. */
  | 'unavailable'
  /** The work as a whole has used up its time. */
  | 'out_of_time';

/** A call to Microsoft that failed. The message is for a technician, and holds no token or link. */
export class RemoteError extends Error {
  override readonly name = 'RemoteError';

  constructor(
    readonly problem: RemoteProblem,
    message: string,
    /** What Microsoft answered, for callers that treat some refusals in their own way. */
    readonly answer: {
      status?: number;
      code?: string;
      message?: string;
      retryAfterSeconds?: number;
      /** The request surely never left. */
      neverConnected?: boolean;
    } = {},
  ) {
    super(message);
  }

  /** Whether trying again later may help. */
  get passing() {
    return this.problem === 'timeout' || this.problem === 'unavailable';
  }
}

/** After `refused` and `throttled` nothing was written. After `unknown` only a read can tell. */
export type WriteAnswer = { kind: 'accepted' } | { kind: 'refused' | 'throttled' | 'unknown'; message: string };

export const isRemote = <Problem extends RemoteProblem = RemoteProblem>(
  error: unknown,
  ...problems: Problem[]
): error is RemoteError & { problem: Problem } =>
  error instanceof RemoteError && (problems.length === 0 || problems.some((problem) => problem === error.problem));

/** For `.catch`: turns a remote failure into a value, and lets cancellation and bugs through. */
export function keepRemote(error: unknown): RemoteError {
  if (error instanceof RemoteError) return error;
  throw error;
}

/** For `.catch`, where "not there" is an answer. */
export function undefinedIfMissing(error: unknown): undefined {
  if (!isRemote(error, 'missing')) throw error;
}

const QUOTE_LENGTH = 300;

/** Microsoft's own words, to follow ours: one short line. */
export function quoted(text: string | undefined) {
  const line = text?.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (!line) return '';
  return ` Microsoft said: "${line.length > QUOTE_LENGTH ? `${line.slice(0, QUOTE_LENGTH)}…` : line}"`.toWellFormed();
}

/** Finds what `quoted` added, in JavaScript and in PostgreSQL. */
export const QUOTE = / Microsoft said: ".*"/;

export const withoutQuote = (message: string) => message.replace(QUOTE, '');
