import type { PrincipalKind } from '../vocabulary';

const GUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const COLON = '(?::|%3a)';
const pattern = (source: string) => new RegExp(source, 'i');

/** The first that fits decides. */
const CLAIMS: [RegExp, PrincipalKind][] = [
  [pattern(`^i:0#\\.f\\|membership\\|urn${COLON}spo${COLON}anon#`), 'anonymous'],
  [pattern(`^i:0#\\.f\\|membership\\|(urn${COLON}spo${COLON}guest#|live\\.com#|.*#ext#)`), 'guest'],
  [/^i:0#\.f\|membership\|/i, 'user'],
  [/^c:0u\.c\|tenant\|/i, 'anonymous'],
  [/^c:0\(\.s\|true$/i, 'everyone'],
  // "All Users (windows)", "All Users (membership)": the older names for everybody who can sign in.
  [/^c:0!\.s\|/i, 'everyone'],
  [/^c:0-\.f\|rolemanager\|spo-grid-all-users/i, 'everyone_except_external'],
  [pattern(`^c:0o\\.c\\|federateddirectoryclaimprovider\\|${GUID}_o$`), 'directory_owners'],
  [pattern(`^c:0(o\\.c\\|federateddirectoryclaimprovider|t\\.c\\|tenant)\\|${GUID}$`), 'directory_group'],
  [/^i:0i\.t\|ms\.sp\.ext\|/i, 'app'],
  [/^(i:0i\.t\|.*\|app@sharepoint$|sharepoint\\system$|i:0#\.w\|nt service\\)/i, 'system'],
];

/** By claim alone: titles come in the tenant's language, and anyone can be given any name. */
export function kindOfClaim(login: string, flaggedAsGuest?: boolean | null): PrincipalKind {
  const kind = CLAIMS.find(([claim]) => claim.test(login))?.[1] ?? 'unknown';
  return flaggedAsGuest && (kind === 'user' || kind === 'unknown') ? 'guest' : kind;
}

export const loginOfUser = (userPrincipalName: string) => `i:0#.f|membership|${userPrincipalName.toLowerCase()}`;

const ENTRA_ACCOUNT = pattern(`^i:0#\\.f\\|membership\\|(?!urn${COLON}spo${COLON}|live\\.com#)`);

/** False for the guests and anonymous users that exist in SharePoint alone. */
export const namesEntraAccount = (login: string) => ENTRA_ACCOUNT.test(login);

export interface DirectoryClaim {
  /** The same for every claim that has the same members. */
  key: string;
  groupId: string;
  owners: boolean;
  /** SharePoint writes a directory role, such as Company Administrator, like a security group. */
  mayBeRole: boolean;
}

const DIRECTORY_CLAIM = pattern(`^c:0([ot])\\.c\\|\\w+\\|(${GUID})(_o)?$`);

export function parseDirectoryClaim(login: string): DirectoryClaim | undefined {
  const [, provider, groupId, owners = ''] = DIRECTORY_CLAIM.exec(login.toLowerCase()) ?? [];
  return groupId ? { key: groupId + owners, groupId, owners: owners !== '', mayBeRole: provider === 't' } : undefined;
}

export interface LinkName {
  itemUniqueId: string;
  kind: string;
  shareId: string;
}

const LINK_GROUP = pattern(`^SharingLinks\\.(${GUID})\\.(\\w+)\\.(${GUID})$`);

/** A sharing link is a site group, named after its item, its kind and its own id. */
export function parseLinkName(login: string): LinkName | undefined {
  const [, itemUniqueId, kind, shareId] = LINK_GROUP.exec(login) ?? [];
  if (!itemUniqueId || !kind || !shareId) return undefined;
  return { itemUniqueId: itemUniqueId.toLowerCase(), kind, shareId: shareId.toLowerCase() };
}
