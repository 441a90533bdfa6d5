import { z } from 'zod';

/** What SharePoint sends, as far as the scanner reads it. Other fields are ignored. */

const decimal = z.union([z.string().regex(/^\d+$/), z.number().int().nonnegative()]);
const text = z
  .string()
  .nullish()
  .transform((value) => value || null);

export const roleDefinition = z.object({
  Id: z.number(),
  Name: z.string(),
  RoleTypeKind: z.number(),
  BasePermissions: z.object({ High: decimal, Low: decimal }),
});

export const roleAssignment = z.object({ PrincipalId: z.number(), RoleDefinitionBindings: z.array(roleDefinition) });

/** An object that inherits answers with its parent's assignments, so they mean nothing without the flag. */
export const securable = z.object({ HasUniqueRoleAssignments: z.boolean(), RoleAssignments: z.array(roleAssignment) });

export const site = z.object({
  Id: z.guid(),
  Url: z.url(),
  CurrentChangeToken: z.object({ StringValue: z.string() }).nullish(),
});

export const web = securable.extend({
  Id: z.guid(),
  Title: z.string().nullable(),
  ServerRelativeUrl: z.string(),
  WebTemplate: z.string().nullish(),
});

export const subweb = z.object({ Id: z.guid(), ServerRelativeUrl: z.string() });

export const listFlags = z.object({ Hidden: z.boolean(), IsSystemList: z.boolean(), IsCatalog: z.boolean() });

export const list = listFlags.extend({
  Id: z.guid(),
  Title: z.string(),
  BaseType: z.number(),
  ItemCount: z.number(),
  HasUniqueRoleAssignments: z.boolean(),
  RootFolder: z.object({ ServerRelativeUrl: z.string() }),
});

export const itemFlag = z.object({
  Id: z.number(),
  HasUniqueRoleAssignments: z.boolean(),
  FileRef: z.string().optional(),
});

export const item = securable.extend({
  Id: z.number(),
  UniqueId: z
    .string()
    .transform((id) => id.replace(/[{}]/g, '').toLowerCase())
    .pipe(z.guid()),
  FileRef: z.string(),
  FileSystemObjectType: z.number(),
});

export const user = z.object({
  Id: z.number(),
  LoginName: z.string(),
  Title: text,
  Email: text,
  PrincipalType: z.number(),
  IsSiteAdmin: z.boolean(),
  IsShareByEmailGuestUser: z.boolean().nullish(),
  IsEmailAuthenticationGuestUser: z.boolean().nullish(),
});

export const group = z.object({ Id: z.number(), LoginName: z.string(), Title: text });

export const groupWithUsers = group.extend({ Users: z.array(user) });

const person = z.object({ loginName: text, name: text, email: text, isExternal: z.boolean().nullish() });

// The link's Url is a credential. It is not named here, so it goes no further than this parser.
const linkDetails = z.object({
  ShareId: z.string(),
  IsActive: z.boolean(),
  AllowsAnonymousAccess: z.boolean(),
  RestrictedShareMembership: z.boolean(),
  IsEditLink: z.boolean(),
  IsReviewLink: z.boolean().nullish(),
  BlocksDownload: z.boolean().nullish(),
  RequiresPassword: z.boolean().nullish(),
  Expiration: text.refine((value) => value === null || !Number.isNaN(Date.parse(value))),
  Invitations: z.array(z.object({ invitee: person.nullish() })).nullish(),
});

export const sharingLink = z.object({
  linkDetails,
  linkMembers: z.array(person).nullish(),
  totalLinkMembersCount: z.number().nullish(),
});

export const sharingInformation = z
  .object({ permissionsInformation: z.object({ links: z.array(sharingLink) }) })
  .transform((answer) => answer.permissionsInformation.links);

const changeRecord = z
  .object({
    __metadata: z.object({ type: z.string() }),
    ChangeToken: z.object({ StringValue: z.string() }),
    ChangeType: z.number(),
    WebId: z.guid().optional(),
    ListId: z.guid().optional(),
    ItemId: z.number().optional(),
    UniqueId: z.string().optional(),
    GroupId: z.number().optional(),
    UserId: z.number().optional(),
  })
  .transform(({ __metadata, ChangeToken, ...record }) => ({
    ...record,
    type: __metadata.type,
    token: ChangeToken.StringValue,
  }));

export const changePage = z.object({ d: z.object({ results: z.array(changeRecord) }) }).transform(({ d }) => d.results);

export type Site = z.output<typeof site>;
export type ChangeRecord = z.output<typeof changeRecord>;
export type ItemFlag = z.output<typeof itemFlag>;
export type RoleDefinition = z.output<typeof roleDefinition>;
export type RoleAssignment = z.output<typeof roleAssignment>;
export type Web = z.output<typeof web>;
export type Subweb = z.output<typeof subweb>;
export type List = z.output<typeof list>;
export type Item = z.output<typeof item>;
export type User = z.output<typeof user>;
export type GroupWithUsers = z.output<typeof groupWithUsers>;
export type Person = z.output<typeof person>;
export type SharingLink = z.output<typeof sharingLink>;
