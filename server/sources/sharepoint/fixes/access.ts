import { now } from '@/server/clock';
import type { Party } from '@/server/fixes/schemas';
import { PARTY_KINDS } from '@/server/fixes/vocabulary';
import { hasUnreadMembers, type SiteFacts } from '../checks/facts/site-facts';
import { principalsWithin } from '../principals/members';
import { isDirectoryGroup, type Principal } from '../principals/principal';
import type { StoredGrant } from '../stored-facts';
import type { LinkAudience, PrincipalKind } from '../vocabulary';
import { sameGrant } from './site-model';
import { nameOf } from './wording';

/** Who can do what under one list of grants and under another. Rights are compared by mask, never by name. */

type Holder = Pick<Party, 'kind' | 'name' | 'email'> & { id: string; claim?: PrincipalKind };

interface Route {
  via: string;
  role: string;
  mask: bigint;
  grant?: StoredGrant;
}

type Access = Map<string, { holder: Holder; routes: Route[] }>;

const EVERYONE = 'everyone';
const STAFF = 'everyone_except_external';
const ADMIN: Route = { via: 'Site admin', role: 'Full Control', mask: 0x7fffffffffffffffn };

const LINK_HOLDERS: Partial<Record<LinkAudience, string>> = {
  anyone: 'Anyone with the link',
  organization: 'Anyone in the organisation with the link',
  unknown: 'Whoever can use a link whose audience was not read',
};

function holderOf({ kind, name, email }: Pick<Principal, 'kind' | 'name' | 'email'>, id: string): Holder[] {
  if (kind === EVERYONE) return [{ id: kind, claim: kind, kind: 'audience', name: 'Everyone', email: null }];
  if (kind === STAFF)
    return [{ id: kind, claim: kind, kind: 'audience', name: 'Everyone except external users', email: null }];
  // Groups are opened, and a link's anonymous user is its audience.
  if (['site_group', 'directory_group', 'directory_owners', 'anonymous', 'system'].includes(kind)) return [];
  return [{ id: id.toLowerCase(), claim: kind, kind: kind === 'guest' ? 'guest' : 'person', name, email }];
}

/** By the clock, since the stored flag only says how it was at the scan. */
const hasExpired = ({ link }: Principal) => Boolean(link?.expires_at && new Date(link.expires_at) <= now());

function holdersIn(facts: SiteFacts, start: Principal): Holder[] {
  if (hasExpired(start)) return [];
  return principalsWithin(start, facts).flatMap((principal): Holder[] => {
    if (isDirectoryGroup(principal))
      return facts.directoryMembers(principal).flatMap((member) => holderOf(member, member.login ?? member.key));
    if (principal.kind !== 'link') return holderOf(principal, principal.login);
    // Each link is an audience of its own: having one address gives no use of another.
    const name = LINK_HOLDERS[principal.link?.audience ?? 'unknown'];
    return name ? [{ id: `link ${principal.key}`, kind: 'audience', name, email: null }] : [];
  });
}

function accessUnder(facts: SiteFacts, grants: StoredGrant[]): Access {
  const access: Access = new Map();
  const add = (principal: Principal, route: Route) => {
    for (const holder of holdersIn(facts, principal)) {
      const entry = access.get(holder.id) ?? { holder, routes: [] };
      entry.routes.push(route);
      access.set(holder.id, entry);
    }
  };
  for (const admin of facts.admins) add(admin, ADMIN);
  for (const grant of grants) {
    const [principal, role] = [facts.principal(grant.principal), facts.role(grant.role)];
    if (!principal || !role) continue;
    const via = principal.kind === 'user' || principal.kind === 'guest' ? 'Direct grant' : nameOf(principal);
    add(principal, { via, role: role.name, mask: role.mask, grant });
  }
  return access;
}

/** Their own routes, and those of the tenant-wide claims that include them. */
function routesOf(access: Access, { id, claim }: Holder) {
  const claims = claim === 'user' ? [STAFF, EVERYONE] : claim === 'guest' || claim === STAFF ? [EVERYONE] : [];
  return [id, ...claims].flatMap((each) => access.get(each)?.routes ?? []);
}

const maskOf = (routes: { mask: bigint }[]) => routes.reduce((all, { mask }) => all | mask, 0n);

/** The roles that no other of them includes. */
function rightsOf(routes: Route[]) {
  const highest = routes.filter(({ mask }) => !routes.some((other) => other.mask !== mask && !(mask & ~other.mask)));
  return [...new Set(highest.map(({ role }) => role))].sort().join(', ') || null;
}

const collator = new Intl.Collator('en');
const mostExposedFirst = (a: Party, b: Party) =>
  PARTY_KINDS.indexOf(a.kind) - PARTY_KINDS.indexOf(b.kind) || collator.compare(a.name, b.name);

export function compareAccess(facts: SiteFacts, grantsBefore: StoredGrant[], grantsAfter: StoredGrant[]) {
  const [before, after] = [accessUnder(facts, grantsBefore), accessUnder(facts, grantsAfter)];
  const removed = new Set(grantsBefore.filter((grant) => !grantsAfter.some((other) => sameGrant(grant, other))));
  const [loses, keeps, gains]: [Party[], Party[], Party[]] = [[], [], []];

  for (const { holder } of new Map([...before, ...after]).values()) {
    const [had, has] = [routesOf(before, holder), routesOf(after, holder)];
    const [ownBefore = [], ownAfter = []] = [before.get(holder.id)?.routes, after.get(holder.id)?.routes];
    const { kind, name, email } = holder;
    const routes = [...new Set(has.map(({ via }) => via))];
    const party = { kind, name, email, before: rightsOf(had), after: rightsOf(has), routes };

    // A tenant can keep its guests out of Everyone, so that claim does not prove that a guest had access.
    const surelyHad = kind === 'guest' ? ownBefore : had;
    const gained = maskOf(ownAfter) & ~maskOf(surelyHad);
    if (gained) gains.push({ ...party, before: rightsOf(surelyHad) });
    if (maskOf(ownBefore) & ~maskOf(has)) loses.push(party);
    else if (!gained && ownBefore.some(({ grant }) => grant && removed.has(grant))) keeps.push(party);
  }
  return {
    loses: loses.sort(mostExposedFirst),
    keeps: keeps.sort(mostExposedFirst),
    gains: gains.sort(mostExposedFirst),
  };
}

/** The principals among these whose reach is not fully known, by name. */
export function unreadAmong(facts: SiteFacts, grants: Pick<StoredGrant, 'principal'>[]) {
  return [...new Set(grants.map(({ principal }) => principal))].flatMap((key) => {
    const principal = facts.principal(key);
    if (!principal) return `Principal ${key}`;
    return hasUnreadMembers(facts, principal) || principal.link?.problem ? nameOf(principal) : [];
  });
}

/** The grants that give their principal a right which it did not hold itself before. */
export function widerGrants(facts: SiteFacts, before: StoredGrant[], after: StoredGrant[]) {
  const heldBy = (key: string) =>
    maskOf(before.filter(({ principal }) => principal === key).flatMap(({ role }) => facts.role(role) ?? []));
  return after.filter(({ principal, role }) => (facts.role(role)?.mask ?? ADMIN.mask) & ~heldBy(principal));
}
