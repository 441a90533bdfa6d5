import type { z } from 'zod';
import { hasAnyRole, type TokenClaims } from '../entra/access-tokens';
import { parseJsonBody } from '../http/json-body';
import type { Call } from '../http/messages';
import type { Site } from '../model/site';
import type { Tenant } from '../model/tenant';
import type { Work } from '../traffic/work';
import { accessDenied, invalidQuery, unsupported } from './errors';
import type { Query } from './odata/query';

export interface Operation {
  call: Call;
  query: Query;
  metadata: 'nometadata' | 'minimalmetadata' | 'verbose';
  tenant: Tenant;
  token: TokenClaims;
  access: 'read' | 'full control';
  work: Work;
}

const READER_ROLES = ['Sites.Read.All', 'Sites.ReadWrite.All', 'Sites.Manage.All', 'Sites.FullControl.All'];

/** A token without any of these is refused whatever it asks for. */
export const SITE_ROLES = [...READER_ROLES, 'Sites.Selected'];

/** What the token may do in a site: by a role for all sites, or by `Sites.Selected` with a grant on this one. */
export function requireAccess(tenant: Tenant, token: TokenClaims, site: Site): Operation['access'] {
  const granted = hasAnyRole(token, ['Sites.Selected']) ? tenant.siteGrants.roleOf(site, token.appid) : undefined;
  if (granted === 'fullcontrol' || hasAnyRole(token, ['Sites.FullControl.All'])) return 'full control';
  if (granted || hasAnyRole(token, READER_ROLES)) return 'read';
  throw accessDenied();
}

export function requireFullControl({ access }: Operation): void {
  if (access !== 'full control') throw accessDenied();
}

export function readBody<T>({ call }: Operation, schema: z.ZodType<T>): T {
  if (call.body && !call.headers.get('content-type')?.startsWith('application/json')) {
    throw unsupported(415, 'A request with a body needs the content type application/json.');
  }
  return parseJsonBody(call.body || '{}', schema, invalidQuery);
}
