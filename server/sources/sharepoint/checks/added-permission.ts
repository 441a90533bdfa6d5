import { z } from 'zod';
import type { Check, Failure } from '@/server/findings/check';
import { ancestorsOf } from '../deviations/finder';
import { principalsWithin } from '../principals/members';
import type { Principal } from '../principals/principal';
import { LINK_NAMES } from '../results/export-wording';
import { PRINCIPAL_KINDS, type PrincipalKind } from '../vocabulary';
import { isEveryone, type SiteFacts } from './facts/site-facts';

const grantSchema = z.object({
  object_key: z.string(),
  object_scope: z.string(),
  principal_key: z.string(),
  principal_kind: z.enum(PRINCIPAL_KINDS),
  role_mask: z.string().transform(BigInt),
});

export const addedPermission: Check<SiteFacts> = {
  id: 'sharepoint.added-permission',
  title: "Access beyond the site's root",
  severity: null,
  why: "Whoever reviews the site's members does not see this access, so it outlives its reason. Search and Copilot show the content to everyone who has it.",
  fix: 'Delete the link, remove the grant, or let the object inherit again. If the access is meant, accept the finding.',

  failures: (facts) => facts.deviations.map((deviation) => toFailure(facts, deviation)),

  explainAbsence(facts, { detail }) {
    const { object_key, object_scope, principal_key, principal_kind, role_mask } = grantSchema.parse(detail);
    if (facts.isUnread(object_scope)) return 'unread';
    const url = facts.objects.get(object_key)?.url ?? facts.survivors.get(object_key);
    if (!url) return 'object_deleted';
    if (!(role_mask & ~rightsAt(facts, url, principal_key, principal_kind))) return 'swallowed';
    // A live link need not show among the grants, so only its details can tell that it is gone.
    return facts.principal(principal_key)?.link?.rights === null ? 'unread' : 'removed';
  },
};

function toFailure(facts: SiteFacts, deviation: SiteFacts['deviations'][number]): Failure {
  const { key, scope, object_url, object_type, principal_key, principal_name, role_name, risk, stale } = deviation;
  const principal = facts.principal(principal_key);
  const link = principal?.link;
  const who = link
    ? `${LINK_NAMES[link.audience]}${link.expired ? ', now expired,' : ''} gives`
    : `${principal_name} has`;
  const reach = risk === 'high' ? hiddenReach(principal) : undefined;
  return {
    key,
    subject: object_url,
    summary: `${who} ${role_name} on this ${object_type}.${risk === 'high' && principal?.kind === 'guest' ? ' They are a guest.' : inWords(reach)}`,
    severity: risk,
    stale,
    atLeast: !principal?.members_complete,
    detail: {
      object_key: deviation.object_key,
      object_scope: scope,
      object_type,
      principal_key,
      principal_name,
      principal_login: deviation.principal_login,
      principal_kind: principal?.kind ?? 'unknown',
      role_id: deviation.role_id,
      role_name,
      role_mask: deviation.role_mask,
      folded_count: deviation.folded_count,
      ...(link && { link_audience: link.audience, link_expires_at: link.expires_at, link_expired: link.expired }),
      ...reach,
    },
  };
}

/** A group's or a link's name does not tell whom it lets in. */
function hiddenReach(principal: Principal | undefined) {
  if (!principal || isEveryone(principal) || principal.kind === 'guest') return undefined;
  if (principal.link?.audience === 'unknown') return undefined;
  return { reaches: principal.guest_count ? 'guests' : 'everyone', guest_count: principal.guest_count ?? 0 };
}

function inWords(reach: ReturnType<typeof hiddenReach>) {
  if (!reach) return '';
  if (reach.reaches === 'everyone') return ' That reaches everyone in the organisation.';
  return ` That reaches ${reach.guest_count === 1 ? 'a guest' : `${reach.guest_count} guests`}.`;
}

/** What a principal may do at an address, by the grants of the object there or of the one that it inherits from. */
function rightsAt(facts: SiteFacts, url: string, principalKey: string, principalKind: PrincipalKind) {
  const path = url.toLowerCase();
  const grants = [path, ...ancestorsOf(path)].map((each) => facts.objectsByUrl.get(each)?.grants).find(Boolean);
  const claims = claimsCovering(principalKind, facts.principal(principalKey)?.guest_count);
  const covers = (holder?: Principal) =>
    holder && holder.kind !== 'link' && principalsWithin(holder, facts).some(({ kind }) => claims.includes(kind));
  return (grants ?? [])
    .filter(({ principal }) => principal === principalKey || covers(facts.principal(principal)))
    .reduce((mask, { role }) => mask | (facts.role(role)?.mask ?? 0n), 0n);
}

/** The tenant-wide claims that let in everyone whom this principal does. A link that is gone is gone. */
function claimsCovering(kind: PrincipalKind, guestCount?: number | null): PrincipalKind[] {
  if (kind === 'link' || kind === 'anonymous' || kind === 'app') return [];
  const hasGuests = kind === 'guest' || kind === 'everyone' || Boolean(guestCount);
  return hasGuests ? ['everyone'] : ['everyone', 'everyone_except_external'];
}
