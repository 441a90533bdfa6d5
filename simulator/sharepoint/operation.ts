import { hasAnyRole, type TokenClaims } from '../entra/access-tokens';
import type { Call } from '../http/messages';
import type { Site } from '../model/site';
import type { Tenant } from '../model/tenant';
import type { Work } from '../traffic/work';
import { accessDenied } from './errors';
import type { Query } from './odata/query';

export interface Operation {
  call: Call;
  query: Query;
  metadata: 'nometadata' | 'minimalmetadata';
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
