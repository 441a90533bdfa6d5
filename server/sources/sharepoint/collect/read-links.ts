import { RemoteError } from '@/server/clients/remote-error';
import { chunks, zip } from '@/server/collections';
import type { Grant, SiteRoles } from '../deviations/roles';
import { applyLinkDetails, findDetails } from '../links/link-details';
import type { Principal } from '../principals/principal';
import { reads } from '../reads';
import { apiPathOf, type SiteObject } from './site-object';
import type { SiteScan } from './site-scan';

const OBJECTS_PER_STEP = 1000;
const ROLE_KINDS = { view: 2, review: 7, edit: 3 };

/**
 * Gives each link among these objects its details, read once: on the item that its group is named after or, failing
 * that, on the topmost object that grants it.
 */
export async function readLinks(scan: SiteScan, web: SiteObject, objects: SiteObject[]) {
  const { sharepoint, principals, gaps } = scan;
  const holders = new Map<Principal, SiteObject>();
  const granted = new Set<Principal>();
  for (const object of objects.toSorted((a, b) => a.url.length - b.url.length)) {
    for (const link of principals.linksNamedAfter(object.uniqueId)) holders.set(link, object);
    for (const { principalKey } of object.grants ?? []) {
      const link = principals.principal(principalKey);
      if (link?.kind !== 'link') continue;
      granted.add(link);
      if (!holders.has(link)) holders.set(link, object);
    }
  }
  for (const [link, holder] of holders)
    if (link.link === null && granted.has(link)) scan.recollection?.restoreLink(link, holder, web.url);
  const byHolder = Map.groupBy(
    [...holders.keys()].filter(({ link }) => link === null),
    (link) => holders.get(link) as SiteObject,
  );

  for (const some of chunks([...byHolder], OBJECTS_PER_STEP)) {
    const outcomes = await sharepoint.readEach(
      web.url,
      some.map(([holder]) => reads.sharingLinks(apiPathOf(holder))),
    );
    for (const [[holder, links], outcome] of zip(some, outcomes)) {
      if (outcome instanceof RemoteError) gaps.tolerate(outcome);
      for (const link of links) {
        // A link's group can outlive the link, so a group that is granted nothing counts only if it is seen to be live.
        const live = findDetails(link, outcome)?.linkDetails.IsActive;
        if (!granted.has(link) && !live && !(outcome instanceof RemoteError)) continue;

        const { problem, rights } = applyLinkDetails(
          principals,
          link,
          { web_url: web.url, path: apiPathOf(holder) },
          outcome,
        );
        link.scope = holder.scope;
        if (problem) gaps.note({ url: web.url }, "A sharing link's details could not be read.", problem);
        if (!granted.has(link) && rights) holder.grants?.push(impliedGrant(scan.roles, link, ROLE_KINDS[rights]));
      }
    }
  }
}

/** Nothing promises that every live link shows in its item's role assignments. One that does not still opens the item. */
function impliedGrant(roles: SiteRoles, link: Principal, roleKind: number): Grant {
  const role =
    roles.all.find(({ kind }) => kind === roleKind) ?? roles.all.find(({ kind }) => kind === ROLE_KINDS.view);
  if (!role)
    throw new RemoteError('rejected', 'The site has a sharing link, but no Read role to describe its rights with.');
  return { principalKey: link.key, role };
}
