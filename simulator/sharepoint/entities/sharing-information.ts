import { z } from 'zod';
import { Refusal } from '../../http/messages';
import { uniqueIdOf } from '../../model/items';
import { allowsEditing, opensNothing } from '../../model/roles';
import { type Item, type Link, siteOf, webUrl } from '../../model/site';
import { accessDenied, throttledReply } from '../errors';
import type { EntityType, Method } from '../odata/entity-type';
import { entity, one, requireMethod } from '../odata/resources';
import { readBody, requireFullControl } from '../operation';
import { LINK_KINDS, linkDetails, placeholderDetails, sharingPrincipal } from './link-details';

// The real defaults are not published. These are low, so that a client that relies on them is found out.
const optionsSchema = z.strictObject({
  maxPrincipalsToReturn: z.int().min(0).default(30),
  maxLinkMembersToReturn: z.int().min(0).default(30),
  populateInheritedLinks: z.boolean().default(true),
});
const bodySchema = z.strictObject({ request: z.preprocess((options) => options ?? {}, optionsSchema).prefault({}) });

interface Sharing {
  item: Item;
  options: z.output<typeof optionsSchema>;
}

const linksOn = (item: Item): Link[] =>
  item.assignments.flatMap(({ principalId }) => siteOf(item).liveLinks.get(principalId) ?? []);

function linkRows({ item, options }: Sharing) {
  const links = linksOn(item).filter((link) => link.item === item || options.populateInheritedLinks);
  const placeholders = Object.entries(LINK_KINDS)
    .filter(([kind]) => kind !== 'Flexible' && !links.some((link) => link.item === item && link.spec.kind === kind))
    .map(([, linkKind]) => ({
      isInherited: false,
      linkDetails: placeholderDetails(linkKind),
      linkMembers: [],
      totalLinkMembersCount: 0,
    }));
  const live = links.map((link) => ({
    isInherited: link.item !== item,
    linkDetails: linkDetails(link, options.maxLinkMembersToReturn),
    linkMembers: link.group.members.slice(0, options.maxLinkMembersToReturn).map(sharingPrincipal),
    totalLinkMembersCount: link.group.members.length,
  }));
  return [...placeholders, ...live];
}

const SHARING_ROLES = { view: 1, edit: 2, owner: 3 };

const directHolders = (item: Item) =>
  item.assignments
    .filter(({ roles }) => !roles.every(opensNothing))
    .map(({ principalId, roles }) => ({ holder: siteOf(item).principals.get(principalId), roles }))
    .filter(({ holder }) => holder.type === 'user' || !holder.isSystem)
    .map(({ holder, roles }) => ({
      isInherited: !item.isUnique,
      principal: sharingPrincipal(holder),
      role: roles.some(allowsEditing) ? SHARING_ROLES.edit : SHARING_ROLES.view,
    }));

const permissionsType: EntityType<Sharing> = {
  name: 'SP.Sharing.PermissionCollection',
  properties: {
    hasInheritedLinks: ({ item }) => linksOn(item).some((link) => link.item !== item),
    links: linkRows,
    principals: ({ item, options }) => directHolders(item).slice(0, options.maxPrincipalsToReturn),
    siteAdmins: ({ item }) =>
      siteOf(item)
        .principals.users.filter((user) => user.isSiteAdmin)
        .map((admin) => ({ isInherited: false, principal: sharingPrincipal(admin), role: SHARING_ROLES.owner })),
    totalNumberOfPrincipals: ({ item }) => directHolders(item).length,
  },
};

const sharingType: EntityType<Sharing> = {
  name: 'SP.Sharing.SharingInformation',
  properties: {
    displayName: ({ item }) => item.title,
    hasUniquePermissions: ({ item }) => item.isUnique,
    itemUniqueId: ({ item }) => uniqueIdOf(item),
    webUrl: ({ item }) => webUrl(item.list.web),
  },
  navigations: {
    permissionsInformation: one(
      () => permissionsType,
      (sharing: Sharing) => sharing,
    ),
  },
};

export const getSharingInformation: Method<Item> = (item, _, operation) => {
  const { tenant, work } = operation;
  requireMethod(operation, 'POST');
  requireFullControl(operation);
  if (tenant.spec.behaviour.denySharingInformation) throw accessDenied();
  const options = readBody(operation, bodySchema).request;

  const throttle = tenant.traffic.admitSharingCall();
  if (throttle) throw new Refusal(throttledReply(throttle));
  work.objectsWithSharingDetails++;
  return entity(sharingType, { item, options }, 'POST');
};
