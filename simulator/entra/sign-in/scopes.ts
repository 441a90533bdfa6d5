import { cloudsOfLoginHost } from '../../hosts';
import { entraError } from '../errors';

/** Signing in with only these needs no consent. */
export const SIGN_IN_SCOPES = ['openid', 'profile', 'email'];
export const OPENID_SCOPES = [...SIGN_IN_SCOPES, 'offline_access'];

/** Each delegated scope, with what the consent page says of it. */
export const SCOPES: Record<string, { meaning: string; needsAdmin?: true }> = {
  openid: { meaning: 'Sign you in' },
  profile: { meaning: 'View your basic profile' },
  email: { meaning: 'View your email address' },
  offline_access: { meaning: 'Maintain access to data you have given it access to' },
  'User.Read': { meaning: 'Sign you in and read your profile' },
  'Application.Read.All': { meaning: 'Read applications', needsAdmin: true },
  'Application.ReadWrite.All': { meaning: 'Read and write applications', needsAdmin: true },
  'AppRoleAssignment.ReadWrite.All': { meaning: 'Manage app permission grants and role assignments', needsAdmin: true },
  'DelegatedPermissionGrant.ReadWrite.All': { meaning: 'Manage delegated permission grants', needsAdmin: true },
  'Sites.FullControl.All': { meaning: 'Have full control of all site collections', needsAdmin: true },
};

/** Gives the names in `SCOPES`. A scope may be written in any case, and after the address of Graph. */
export function parseScopes(scope: string, loginHost: string): string[] {
  const prefixes = ['', ...cloudsOfLoginHost(loginHost).map(({ graph }) => `https://${graph}/`)];
  const names = (scope.match(/\S+/g) ?? []).map((written) => {
    const isWritten = (name: string) =>
      prefixes.some((prefix) => (prefix + name).toLowerCase() === written.toLowerCase());
    const name = Object.keys(SCOPES).find(isWritten);
    if (!name)
      throw entraError('unknownScope', `The provided value '${written}' for the parameter 'scope' is not valid.`);
    return name;
  });
  return [...new Set(names)];
}
