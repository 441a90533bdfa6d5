import { hasAnyRole, type TokenClaims } from '../entra/access-tokens';
import type { Call } from '../http/messages';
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
  work: Work;
}

export const READER_ROLES = ['Sites.Read.All', 'Sites.ReadWrite.All', 'Sites.Manage.All', 'Sites.FullControl.All'];

export function requireFullControl({ token }: Operation): void {
  if (!hasAnyRole(token, ['Sites.FullControl.All'])) throw accessDenied();
}
