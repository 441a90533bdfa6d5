/** A request, or one part of a batch. Its address is the one that the client thinks it is calling. */
export interface Call {
  method: string;
  url: URL;
  headers: Headers;
  body: string;
}

/** A whole request. Its body is also kept as it came, for uploads. */
export interface ReceivedCall extends Call {
  bytes: Buffer<ArrayBuffer>;
}

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
  /** A file, in place of `body`. */
  bytes?: Buffer;
  /** How long the server holds the reply back. With `Infinity` it is never sent. */
  delayMs?: number;
  /** The reply waits for this as well. */
  heldUntil?: Promise<void>;
  /** The connection is closed in place of the reply. */
  hangsUp?: boolean;
  /** What a batch held, for the request log. */
  parts?: AnsweredPart[];
}

export interface AnsweredPart {
  call: Call;
  reply: Reply;
}

export const json = (status: number, body: unknown, headers: Record<string, string> = {}): Reply => ({
  status,
  headers: { 'Content-Type': 'application/json; charset=utf-8', ...headers },
  body: JSON.stringify(body),
});

export const text = (status: number, body: string, headers: Record<string, string> = {}): Reply => ({
  status,
  headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers },
  body,
});

export const noContent = (): Reply => ({ status: 204, headers: {}, body: '' });

export const redirect = (status: 302 | 303, address: string): Reply => ({
  status,
  headers: { Location: address },
  body: '',
});

/** Thrown to answer with an error from any depth. Any other exception is a fault of the simulator itself. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(reply: Reply) {
    super(`${reply.status} ${reply.body}`);
    this.reply = reply;
  }
}

export function replyOrRefusal(answer: () => Reply): Reply {
  try {
    return answer();
  } catch (error) {
    if (error instanceof Refusal) return error.reply;
    throw error;
  }
}

export const bearerToken = (call: Call) => call.headers.get('authorization')?.match(/^Bearer (\S+)$/i)?.[1];

export function decodedPath(url: URL): string {
  try {
    return decodeURIComponent(url.pathname);
  } catch {
    throw new Refusal(text(400, 'Bad Request - Invalid URL'));
  }
}
