import type { Principal } from '../principals/principal';
import { LINK_NAMES } from '../results/export-wording';

export const nameOf = ({ link, name }: Principal) => (link ? LINK_NAMES[link.audience] : name);

/** Says enough to grant it again by hand. A link goes by its id, which opens nothing. */
export function grantText(principal: Principal | undefined, key: string, roleName: string) {
  if (!principal) return `Principal ${key}: ${roleName}`;
  const { link, kind, name, login, email } = principal;
  const account = kind === 'user' || kind === 'guest' ? (email ?? login.split('|').at(-1)) : login;
  const detail = link ? link.share_id : account;
  return `${nameOf(principal)}${detail === name ? '' : ` (${detail})`}: ${roleName}`;
}

const NAMED = 3;

export function someOf(names: string[]) {
  const rest = names.length - NAMED;
  return names.slice(0, NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
