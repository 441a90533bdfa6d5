import { z } from 'zod';
import { collectionOf } from '@/server/clients/sharepoint/read';
import type { Write } from '@/server/clients/sharepoint/write';
import * as answers from '../answers';
import { listPath, reads, withGrants } from '../reads';
import type { Plan } from './plan';

const located = <Fields>(
  schema: z.ZodType<Fields & z.output<typeof answers.securable>>,
  locate: (fields: Fields) => Location,
) =>
  schema.transform((answer) => ({
    ...locate(answer),
    unique: answer.HasUniqueRoleAssignments,
    assignments: answer.RoleAssignments,
  }));

interface Location {
  id: string;
  serverRelativeUrl: string;
  itemId?: number;
}

const list = answers.securable.extend(answers.list.pick({ Id: true, RootFolder: true }).shape);

const links = z
  .object({
    permissionsInformation: z.object({
      links: z.array(answers.sharingLink.extend({ isInherited: z.boolean().nullish() })),
    }),
  })
  .transform((answer) => answer.permissionsInformation.links.filter(({ linkDetails }) => linkDetails.IsActive));

const item = (path: string) => ({
  path: `${path}?${withGrants('Id,UniqueId,FileRef,FileSystemObjectType')}`,
  schema: located(answers.item, (item) => ({ id: item.UniqueId, serverRelativeUrl: item.FileRef, itemId: item.Id })),
  permissionCount: 1,
});

/** The reads that only fixes make. Those of an object also say which object answered. */
export const fixReads = {
  web: () => ({
    ...reads.web(),
    schema: located(answers.web, (web) => ({ id: web.Id, serverRelativeUrl: web.ServerRelativeUrl })),
  }),
  list: (path: string) => ({
    path: `${path}?${withGrants('Id,RootFolder/ServerRelativeUrl')},RootFolder`,
    schema: located(list, (list) => ({ id: list.Id, serverRelativeUrl: list.RootFolder.ServerRelativeUrl })),
    permissionCount: 1,
  }),
  item,
  folder: item,
  grants: (path: string) => ({ path: `${path}?${withGrants('Id')}`, schema: answers.securable, permissionCount: 1 }),
  activeLinks: (path: string) => ({ ...reads.sharingLinks(path), schema: links }),
  groupMembers: (key: string) => ({
    path: `_api/web/sitegroups(${key})/users?$select=Id`,
    schema: collectionOf(z.object({ Id: z.number() })),
  }),
  itemCount: (listId: string) => ({
    path: `${listPath(listId)}?$select=ItemCount`,
    schema: answers.list.pick({ ItemCount: true }),
  }),
};

export type ActiveLink = z.output<typeof links>[number];

const FLEXIBLE = 6;
const LINK_KIND_NUMBERS: Record<string, number> = {
  direct: 1,
  organizationview: 2,
  organizationedit: 3,
  anonymousview: 4,
  anonymousedit: 5,
};

/** The only requests with which Clearview changes permissions inside a site. */
export function writeOf({ action, object: { path }, target }: Plan): Write {
  if (action === 'restore_inheritance') return { path: `${path}/resetroleinheritance` };
  if (action === 'remove_grant') {
    return {
      path: `${path}/roleassignments/removeroleassignment(principalid=${target.principal},roledefid=${target.role})`,
    };
  }
  if (!target.link) throw new Error('A plan to delete a link names none.');
  const linkKind = LINK_KIND_NUMBERS[target.link.kind.toLowerCase()] ?? FLEXIBLE;
  return { path: `${path}/unshareLink`, body: { linkKind, shareId: target.link.share_id }, sharing: true };
}
