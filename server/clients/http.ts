import type { z } from 'zod';
import { VERSION } from '../version';
import { RemoteError } from './remote-error';

// The form by which SharePoint recognises traffic as a product's own, and throttles it less.
const USER_AGENT = `ISV|Clearview|Clearview/${VERSION}`;

export interface HttpRequest<Body = string> {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: Body;
}

/** A whole response, or one part of a batch. */
export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

/** One request, and the only `fetch` to Microsoft. A redirect is never followed: it could carry a token elsewhere. */
export async function exchange(
  request: HttpRequest<string | Uint8Array<ArrayBuffer>>,
  timeoutSeconds: number,
  signal?: AbortSignal,
): Promise<Reply> {
  const { url, method, headers, body } = request;
  const { host } = new URL(url);
  const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
  try {
    const response = await fetch(url, {
      method,
      body,
      headers: { ...headers, 'user-agent': USER_AGENT },
      redirect: 'manual',
      cache: 'no-store',
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    return { status: response.status, headers: response.headers, text: await response.text() };
  } catch (error) {
    signal?.throwIfAborted();
    if (timeout.aborted) throw new RemoteError('timeout', `${host} did not answer within ${timeoutSeconds} seconds.`);
    const { cause = {} } = error as { cause?: NetworkFault };
    throw new RemoteError(
      'unavailable',
      `${host} could not be reached (${cause.code ?? 'connection failed'}). Check this server's internet access.`,
      { neverConnected: neverConnected(cause) },
    );
  }
}

interface NetworkFault {
  code?: string;
  syscall?: string;
  /** One for each address that was tried. */
  errors?: NetworkFault[];
}

/** A reset does not count: on a connection that was kept alive, it looks the same before the request as after it. */
function neverConnected({ code = '', syscall, errors }: NetworkFault): boolean {
  if (errors?.length) return errors.every(neverConnected);
  const isUntrusted = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/.test(code);
  return syscall === 'getaddrinfo' || syscall === 'connect' || code === 'UND_ERR_CONNECT_TIMEOUT' || isUntrusted;
}

/** Undefined for a body that is not JSON, such as a proxy's error page. */
export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** An answer of another shape than expected is a failed read, never an empty one. */
export function parseAnswer<Value>(service: string, schema: z.ZodType<Value>, body: unknown): Value {
  if (body === undefined) throw new RemoteError('unavailable', `${service} sent an answer that is not JSON.`);
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.') || 'the top';
  throw new RemoteError('rejected', `${service} sent an answer that Clearview does not understand, at ${field}.`);
}

export const isRedirect = ({ status }: Reply) => status >= 300 && status < 400;

export const retryAfterOf = ({ headers }: Reply) => parseRetryAfter(headers.get('retry-after'));

/** In seconds. The header may also hold a date. */
export function parseRetryAfter(value: string | null | undefined): number | undefined {
  if (!value) return undefined;
  const seconds = /^\d+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

/** Guards a listing against next links that leave the host or go round in circles. */
export function nextLinkChecker(origin: string) {
  const followed = new Set<string>();
  return (link: string) => {
    const url = URL.parse(link);
    if (url?.origin !== origin) {
      throw new RemoteError(
        'rejected',
        `The next page was said to be on ${url?.host ?? 'no host'}, so it was not asked for.`,
      );
    }
    if (followed.has(link)) throw new RemoteError('unavailable', `${url.host} offered the same page twice.`);
    followed.add(link);
    return link;
  };
}
