import { hasAnyRole, type TokenClaims } from '../entra/access-tokens';
import type { Call } from '../http/messages';
import type { Route } from '../http/router';
import type { Tenant } from '../model/tenant';
import type { Work } from '../traffic/work';
import { denied } from './errors';

export interface GraphOperation {
  call: Call;
  tenant: Tenant;
  token: TokenClaims;
  work: Work;
}

/** A route gives the JSON body of its answer. */
export type GraphRoute = Route<GraphOperation, object>;

export function requireAnyRole({ token }: GraphOperation, roles: readonly string[]): void {
  if (!hasAnyRole(token, roles)) throw denied();
}
