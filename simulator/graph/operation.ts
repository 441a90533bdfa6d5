import type { z } from 'zod';
import { hasAnyRole, type TokenClaims } from '../entra/access-tokens';
import { parseJsonBody } from '../http/json-body';
import { type Call, json, type Reply } from '../http/messages';
import type { Route } from '../http/router';
import type { Tenant } from '../model/tenant';
import { ADMIN_ROLES, type AdminRole } from '../tenant-file';
import type { Work } from '../traffic/work';
import { badRequest, denied } from './errors';

export interface GraphOperation {
  call: Call;
  tenant: Tenant;
  token: TokenClaims;
  work: Work;
}

export type GraphRoute = Route<GraphOperation, Reply>;

/** A GET, whose handler gives the JSON body of its answer. */
export const get = (path: RegExp, read: Route<GraphOperation, object>['handle']): GraphRoute => ({
  method: 'GET',
  path,
  handle: (...given) => json(200, read(...given)),
});

export function requireAnyRole({ token }: GraphOperation, roles: readonly string[]): void {
  if (!hasAnyRole(token, roles)) throw denied();
}

/** An app holds a permission as a role. A person needs it as a scope, and must be one of these admins as well. */
export function hasPermission(
  { token, tenant }: GraphOperation,
  permissions: readonly string[],
  admins: readonly AdminRole[] = ADMIN_ROLES,
): boolean {
  if (token.scp === undefined) return hasAnyRole(token, permissions);
  const signer = tenant.directory.users.find(({ id }) => id === token.oid);
  const hasScope = token.scp.split(' ').some((scope) => permissions.includes(scope));
  return hasScope && admins.some((role) => role === signer?.role);
}

export function requirePermission(...given: Parameters<typeof hasPermission>): void {
  if (!hasPermission(...given)) throw denied();
}

export function readBody<T>({ call }: GraphOperation, schema: z.ZodType<T>): T {
  if (!call.headers.get('content-type')?.startsWith('application/json')) {
    throw badRequest('A write must have the Content-Type application/json.');
  }
  return parseJsonBody(call.body, schema, badRequest);
}
