import type * as answers from '../answers';
import type { Grant } from '../deviations/roles';
import { itemPath, listPath } from '../reads';
import type { ObjectType } from '../vocabulary';

/** A web, a list, or an item with permissions of its own. */
export interface SiteObject {
  /** Made of ids, so that it survives a rename or a move. */
  key: string;
  scope: string;
  type: ObjectType | 'site';
  url: string;
  title: string | null;
  webId: string;
  listId: string | null;
  itemId: number | null;
  uniqueId: string | null;
  /** Null when it inherits. */
  grants: Grant[] | null;
}

export type ListObject = SiteObject & { listId: string; isUnique: boolean; itemCount: number };

const DOCUMENT_LIBRARY = 1;
const FOLDER = 1;

const absolute = (within: string, serverRelativeUrl: string) =>
  new URL(within).origin + serverRelativeUrl.replace(/\/$/, '');

export const subwebPlace = (parent: SiteObject, { Id, ServerRelativeUrl }: answers.Subweb) => ({
  url: absolute(parent.url, ServerRelativeUrl),
  scope: `${subwebsScope(parent)}${Id}/`,
});

export const subwebsScope = (web: SiteObject) => `${web.scope}webs/`;
export const listsScope = (web: SiteObject) => `${web.scope}lists/`;
const listScope = (web: SiteObject, listId: string) => `${listsScope(web)}${listId}/`;
export const itemsPlace = (list: SiteObject) => ({ url: list.url, scope: `${list.scope}items/` });

/** Without a parent, the site's root. */
export const webObject = (siteUrl: string, web: answers.Web, grants: Grant[], parent?: SiteObject): SiteObject => ({
  key: `web:${web.Id}`,
  ...(parent ? subwebPlace(parent, web) : { url: absolute(siteUrl, web.ServerRelativeUrl), scope: 'root/' }),
  type: parent ? 'subsite' : 'site',
  title: web.Title,
  webId: web.Id,
  listId: null,
  itemId: null,
  uniqueId: null,
  grants: parent && !web.HasUniqueRoleAssignments ? null : grants,
});

export const listObject = (web: SiteObject, list: answers.List): ListObject => ({
  key: `list:${list.Id}`,
  scope: listScope(web, list.Id),
  // By base type, not template: OneDrive's library and Site Pages have templates of their own.
  type: list.BaseType === DOCUMENT_LIBRARY ? 'library' : 'list',
  url: absolute(web.url, list.RootFolder.ServerRelativeUrl),
  title: list.Title,
  webId: web.webId,
  listId: list.Id,
  itemId: null,
  uniqueId: null,
  grants: null,
  isUnique: list.HasUniqueRoleAssignments,
  itemCount: list.ItemCount,
});

export const isFolder = (item: answers.Item) => item.FileSystemObjectType === FOLDER;
export const itemKey = (listId: string, itemId: number) => `item:${listId}:${itemId}`;
export const itemUrl = (list: ListObject, fileRef: string) => absolute(list.url, fileRef);

function itemType(list: ListObject, item: answers.Item): ObjectType {
  if (isFolder(item)) return 'folder';
  return list.type === 'library' ? 'file' : 'item';
}

export const itemObject = (list: ListObject, item: answers.Item, grants: Grant[]): SiteObject => ({
  key: itemKey(list.listId, item.Id),
  scope: itemsPlace(list).scope,
  type: itemType(list, item),
  url: itemUrl(list, item.FileRef),
  title: null,
  webId: list.webId,
  listId: list.listId,
  itemId: item.Id,
  uniqueId: item.UniqueId,
  grants,
});

export function apiPathOf({ listId, itemId }: SiteObject) {
  if (listId === null) return '_api/web';
  return itemId === null ? listPath(listId) : itemPath(listId, itemId);
}
