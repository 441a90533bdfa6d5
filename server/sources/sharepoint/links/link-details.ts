import { RemoteError } from '@/server/clients/remote-error';
import type { Outcome } from '@/server/clients/sharepoint/client';
import { now } from '@/server/clock';
import type { SharingLink } from '../answers';
import { parseLinkName } from '../principals/claims';
import type { Principal, StoredLink } from '../principals/principal';
import type { SitePrincipals } from '../principals/site-principals';
import type { LinkAudience } from '../vocabulary';

function nameOf(link: Principal) {
  const name = parseLinkName(link.login);
  if (!name) throw new Error(`Principal ${link.key} is not a link.`);
  return name;
}

/** The entry for this link among an object's links, which also hold placeholders for links that were never made. */
export function findDetails(link: Principal, answer: Outcome<SharingLink[]>) {
  if (answer instanceof RemoteError) return undefined;
  const { shareId } = nameOf(link);
  return answer.find(({ linkDetails }) => linkDetails.ShareId.toLowerCase() === shareId);
}

function audienceByName(kind: string): LinkAudience {
  if (/^Anonymous/i.test(kind)) return 'anyone';
  return /^Organization/i.test(kind) ? 'organization' : 'unknown';
}

export function audienceOf({
  AllowsAnonymousAccess,
  RestrictedShareMembership,
}: SharingLink['linkDetails']): LinkAudience {
  if (AllowsAnonymousAccess) return 'anyone';
  return RestrictedShareMembership ? 'people' : 'organization';
}

export function rightsOf({ IsReviewLink, IsEditLink }: SharingLink['linkDetails']) {
  if (IsReviewLink) return 'review';
  return IsEditLink ? 'edit' : 'view';
}

/** Gives a link's group its details and the members that only those name. Failing that, what its name tells. */
export function applyLinkDetails(
  principals: SitePrincipals,
  link: Principal,
  holder: StoredLink['holder'],
  answer: Outcome<SharingLink[]>,
) {
  const { kind, shareId } = nameOf(link);
  const found = findDetails(link, answer);
  if (!found) {
    const problem =
      answer instanceof RemoteError ? answer.message : "SharePoint does not list this link among its item's links.";
    const unknown = { rights: null, blocks_download: null, requires_password: null, expires_at: null, expired: false };
    link.link = { share_id: shareId, kind, holder, audience: audienceByName(kind), ...unknown, problem };
    return link.link;
  }

  const { linkDetails: details, linkMembers, totalLinkMembersCount } = found;
  const invitees = details.Invitations?.flatMap(({ invitee }) => invitee ?? []) ?? [];
  const named = [...(linkMembers ?? []), ...invitees].map((person) => principals.learnPerson(person).key);
  link.member_keys = [...new Set([...link.member_keys, ...named])].sort();

  const total = totalLinkMembersCount ?? 0;
  const listed = Math.max(link.member_keys.length, linkMembers?.length ?? 0);
  const expiresAt = details.Expiration ? new Date(details.Expiration) : null;
  link.link = {
    share_id: shareId,
    kind,
    holder,
    audience: audienceOf(details),
    rights: rightsOf(details),
    blocks_download: details.BlocksDownload ?? null,
    requires_password: details.RequiresPassword ?? null,
    expires_at: expiresAt?.toISOString() ?? null,
    expired: expiresAt !== null && expiresAt <= now(),
    problem: listed < total ? `SharePoint named only ${listed} of this link's ${total} members.` : null,
  };
  return link.link;
}
