import { collectionOf } from '@/server/clients/sharepoint/read';
import * as answers from './answers';

export const withGrants = (fields: string) =>
  `$select=${fields},HasUniqueRoleAssignments,RoleAssignments&$expand=RoleAssignments,RoleAssignments/RoleDefinitionBindings`;

const ITEM_QUERY = withGrants('Id,UniqueId,FileRef,FileSystemObjectType');
const LIST_FIELDS =
  'Id,Title,Hidden,IsSystemList,IsCatalog,BaseType,ItemCount,HasUniqueRoleAssignments,RootFolder/ServerRelativeUrl';
const MEMBER_FIELDS = Object.keys(answers.user.shape)
  .map((field) => `Users/${field}`)
  .join();
const MAX_LINK_MEMBERS = 1000;
// All of them: that is the only way in which a change of inheritance has been seen to come back.
const CHANGE_FLAGS = Object.fromEntries(
  [
    ...['Site', 'Web', 'List', 'Item', 'Folder', 'File', 'Group', 'User', 'SecurityPolicy'],
    ...['Alert', 'ContentType', 'Field', 'View', 'Navigation'],
    ...['Add', 'Update', 'SystemUpdate', 'DeleteObject', 'Rename', 'Move', 'Restore'],
    ...['RoleAssignmentAdd', 'RoleAssignmentDelete', 'GroupMembershipAdd', 'GroupMembershipDelete'],
    ...['RoleDefinitionAdd', 'RoleDefinitionUpdate', 'RoleDefinitionDelete'],
  ].map((flag) => [flag, true]),
);

/** Lists go by GUID and items by number, so that no name ever has to be escaped. */
export const listPath = (listId: string) => `_api/web/lists(guid'${listId}')`;
export const itemPath = (listId: string, itemId: number) => `${listPath(listId)}/items(${itemId})`;

const startingAfter = (itemId: number) =>
  itemId > 0 ? `&$skiptoken=${encodeURIComponent(`Paged=TRUE&p_ID=${itemId}`)}` : '';

/** Every request that the scanner makes of SharePoint. All of them only read. */
export const reads = {
  /** It leads, so that whatever changes after the other reads lies after its token. */
  site: () => ({ path: '_api/site?$select=Id,Url,CurrentChangeToken', schema: answers.site, leads: true }),

  /** The log of a site or list, after a token. Only the verbose form says what each record is about. */
  changes: (objectPath: string, token: string) => ({
    path: `${objectPath}/getchanges`,
    body: { query: { ...CHANGE_FLAGS, FetchLimit: '1000', ChangeTokenStart: { StringValue: token } } },
    schema: answers.changePage,
    // A token that is too old may come back as a 500.
    mayFailForGood: true,
    verbose: true,
  }),

  anyItemShare: () => ({
    path: '_api/site/getchanges',
    body: { query: { Item: true, RoleAssignmentAdd: true, FetchLimit: '1' } },
    schema: answers.changePage,
    verbose: true,
  }),

  roleDefinitions: () => ({ path: '_api/web/roledefinitions', schema: collectionOf(answers.roleDefinition) }),

  users: () => ({ path: '_api/web/siteusers', schema: collectionOf(answers.user) }),

  admins: () => ({ path: '_api/web/siteusers?$filter=IsSiteAdmin%20eq%20true', schema: collectionOf(answers.user) }),

  groups: () => ({
    path: `_api/web/sitegroups?$select=Id,LoginName,Title,${MEMBER_FIELDS}&$expand=Users`,
    schema: collectionOf(answers.groupWithUsers),
  }),

  web: () => ({
    path: `_api/web?${withGrants('Id,Title,ServerRelativeUrl,WebTemplate')}`,
    schema: answers.web,
    permissionCount: 1,
  }),

  lists: () => ({
    path: `_api/web/lists?$select=${LIST_FIELDS}&$expand=RootFolder`,
    schema: collectionOf(answers.list),
  }),

  subwebs: () => ({
    path: '_api/web/getsubwebsfilteredforcurrentuser(nWebTemplateFilter=-1,nConfigurationFilter=-1)',
    schema: collectionOf(answers.subweb),
  }),

  listGrants: (listId: string) => ({
    path: `${listPath(listId)}?${withGrants('Id')}`,
    schema: answers.securable,
    permissionCount: 1,
  }),

  /** Unfiltered on purpose: a filter would run into the list view threshold. */
  itemFlags: (listId: string, pageSize: number, withPaths = false) => ({
    path: `${listPath(listId)}/items?$select=Id,HasUniqueRoleAssignments${withPaths ? ',FileRef' : ''}&$top=${pageSize}`,
    schema: collectionOf(answers.itemFlag),
  }),

  item: (listId: string, itemId: number) => ({
    path: `${itemPath(listId, itemId)}?${ITEM_QUERY}`,
    schema: answers.item,
    permissionCount: 1,
  }),

  /** `expected` is how many rows there probably are, where that is fewer than asked for. */
  itemsWithGrants: (listId: string, afterId: number, count: number, expected = count) => ({
    path: `${listPath(listId)}/items?${ITEM_QUERY}&$top=${count}${startingAfter(afterId)}`,
    schema: collectionOf(answers.item),
    permissionCount: expected,
  }),

  sharingLinks: (objectPath: string) => ({
    path: `${objectPath}/GetSharingInformation?$select=permissionsInformation&$expand=permissionsInformation`,
    body: { request: { maxLinkMembersToReturn: MAX_LINK_MEMBERS, populateInheritedLinks: true } },
    schema: answers.sharingInformation,
    permissionCount: 1,
    sharing: true,
  }),
};
