import type { SharePoint } from '@/server/clients/sharepoint/client';
import type { RoleAssignment } from '../answers';
import { SiteRoles } from '../deviations/roles';
import { audienceOf, rightsOf } from '../links/link-details';
import { itemPath } from '../reads';
import { type ActiveLink, fixReads } from './calls';
import { type Expected, type Place, termsOf } from './plan';

/** An object as SharePoint has it now, and how that differs from what a plan expects. */

export const liveGrantsOf = (assignments: RoleAssignment[]) =>
  new SiteRoles().grantsOf(assignments).map(({ principalKey, role }) => ({
    principal: principalKey,
    role: role.id,
    mask: String(role.mask),
    roleName: role.englishName,
  }));

function toLink({ linkDetails: details, linkMembers }: ActiveLink) {
  const audience = audienceOf(details);
  const rights = rightsOf(details);
  const expires_at = details.Expiration && new Date(details.Expiration).toISOString();
  const named = [...(linkMembers ?? []), ...(details.Invitations?.flatMap(({ invitee }) => invitee ?? []) ?? [])];
  return {
    share_id: details.ShareId.toLowerCase(),
    audience,
    rights,
    terms: termsOf({ audience, rights, expires_at }),
    people: named.map(({ loginName, email, name }) => (loginName ?? email ?? name ?? 'unknown').toLowerCase()),
  };
}

type Readable = Place & { kind: 'web' | 'list' | 'folder' | 'item'; id: string | null; list_id: string | null };

export async function readLive(sharepoint: SharePoint, place: Readable, { withLinks }: { withLinks: boolean }) {
  const { id, serverRelativeUrl, itemId, unique, assignments } = await sharepoint.read(
    place.web_url,
    fixReads[place.kind](place.path),
  );
  const links =
    withLinks && place.list_id && itemId !== undefined
      ? await sharepoint.read(place.web_url, fixReads.activeLinks(itemPath(place.list_id, itemId)))
      : undefined;
  const url = new URL(place.url).origin + serverRelativeUrl.replace(/\/$/, '');
  return {
    /** SharePoint may answer for the nearest web that exists, and a write would then land on that one. */
    isSame: place.id === null || id.toLowerCase() === place.id.toLowerCase(),
    movedTo: url.toLowerCase() === place.url.toLowerCase() ? null : url,
    unique,
    grants: liveGrantsOf(assignments),
    links: links?.filter(({ isInherited }) => !(unique && isInherited)).map(toLink),
  };
}

export type LiveObject = Awaited<ReturnType<typeof readLive>>;
export type LiveGrant = LiveObject['grants'][number];

export function identityDifference({ isSame, movedTo }: LiveObject) {
  if (!isSame) return 'Something else is now at its address.';
  return movedTo ? `It is now at ${movedTo}.` : undefined;
}

type GrantText = (grant: { principal: string; role: number; roleName?: string }) => string;

export function permissionDifference(live: LiveObject, expected: Expected, textOf: GrantText) {
  const keyOf = ({ principal, role }: { principal: string; role: number }) => `${principal} ${role}`;
  const masks = new Map(expected.grants.map((grant) => [keyOf(grant), grant.mask]));
  for (const grant of live.grants) {
    if (!masks.has(keyOf(grant))) return `There is a new grant, to ${textOf(grant)}.`;
    if (masks.get(keyOf(grant)) !== grant.mask) return `The role ${grant.roleName} now gives other rights.`;
  }
  const present = new Set(live.grants.map(keyOf));
  const gone = expected.grants.find((grant) => !grant.optional && !present.has(keyOf(grant)));
  if (gone) return `A grant is gone, to ${textOf(gone)}.`;
  return live.links && linkDifference(live.links, expected.links);
}

function linkDifference(live: NonNullable<LiveObject['links']>, expected: Expected['links']) {
  for (const link of live) {
    const known = expected.find(({ share_id }) => share_id === link.share_id);
    if (!known) return 'There is a new sharing link.';
    if (known.terms && known.terms !== link.terms) return "A sharing link's audience, rights or expiry has changed.";
    if (link.people.some((login) => known.people && !known.people.includes(login)))
      return 'A sharing link has a new recipient.';
  }
  const gone = expected.some(({ share_id, optional }) => !optional && !live.some((link) => link.share_id === share_id));
  return gone ? 'A sharing link is gone.' : undefined;
}
