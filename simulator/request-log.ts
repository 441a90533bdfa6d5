import { decodeJwt, errors, type JWTPayload } from 'jose';
import { bearerJwt } from './entra/access-tokens';
import type { Call, Reply } from './http/messages';

export interface LoggedRequest {
  host: string;
  method: string;
  /** With its query, percent-encoded as it came. */
  path: string;
  /** Null if the request is never answered. */
  status: number | null;
  /** A part of a batch follows the batch's own entry, and shows the batch's token. */
  batchPart: boolean;
  hasToken: boolean;
  audience: string | null;
}

const CAPACITY = 20_000;

export class RequestLog {
  #entries: { request: LoggedRequest; tenantIds: unknown[] }[] = [];

  /** A request belongs to the tenant that it addresses and to the one whose token it carries. */
  record(call: Call, reply: Reply, addressedTenantId: string | undefined): void {
    const token = bearerJwt(call);
    const claims = token ? unverifiedClaims(token) : {};
    const tenantIds = [addressedTenantId, claims.tid].filter((id) => id !== undefined);

    const add = ({ url, method }: Call, status: number, batchPart: boolean) => {
      const request: LoggedRequest = {
        host: url.host,
        method,
        path: url.pathname + url.search,
        status: reply.delayMs === Infinity || reply.hangsUp ? null : status,
        batchPart,
        hasToken: token !== undefined,
        audience: typeof claims.aud === 'string' ? claims.aud : null,
      };
      this.#entries.push({ request, tenantIds });
    };
    add(call, reply.status, false);
    for (const part of reply.parts ?? []) add(part.call, part.reply.status, true);

    if (this.#entries.length > 2 * CAPACITY) this.#entries = this.#entries.slice(-CAPACITY);
  }

  /** Requests that belong to nobody are always shown, so that a filter cannot hide a call to a stray host. */
  recent(tenantId?: string): LoggedRequest[] {
    return this.#entries
      .slice(-CAPACITY)
      .filter(({ tenantIds }) => !tenantId || tenantIds.length === 0 || tenantIds.includes(tenantId))
      .map(({ request }) => request);
  }
}

function unverifiedClaims(token: string): JWTPayload {
  try {
    return decodeJwt(token);
  } catch (error) {
    if (error instanceof errors.JWTInvalid) return {};
    throw error;
  }
}
