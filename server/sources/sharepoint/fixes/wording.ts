import { parseDirectoryClaim } from '../principals/claims';
import type { Principal } from '../principals/principal';
import { LINK_NAMES } from '../results/export-wording';

export const nameOf = ({ link, name }: Principal) => (link ? LINK_NAMES[link.audience] : name);

/** Says enough to grant it again by hand. A link goes by its id, which opens nothing. */
export function grantText(principal: Principal | undefined, key: string, roleName: string) {
  if (!principal) return `Principal ${key}: ${roleName}`;
  const { link, kind, login, email } = principal;
  const isAccount = kind === 'user' || kind === 'guest';
  const detail = isAccount ? (email ?? login.split('|').at(-1)) : (link?.share_id ?? parseDirectoryClaim(login)?.key);
  return `${nameOf(principal)}${detail ? ` (${detail})` : ''}: ${roleName}`;
}

const NAMED = 3;

export function someOf(names: string[]) {
  const rest = names.length - NAMED;
  return names.slice(0, NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
