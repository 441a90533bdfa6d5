import { guidOf } from '../../model/ids';
import { itemCount } from '../../model/items';
import type { List } from '../../model/site';
import { getChanges } from '../changes/get-changes';
import { currentChangeToken, listScope } from '../changes/tokens';
import { accessDenied } from '../errors';
import type { EntityType } from '../odata/entity-type';
import { one } from '../odata/resources';
import { resetRoleInheritance } from '../permission-writes';
import { fixedDate } from './dates';
import { listItems } from './item-pages';
import { roleAssignments } from './roles';

const isLibrary = (list: List) => list.spec.kind === 'library';

function templateOf(list: List): number {
  const { template, path } = list.spec;
  if (template) return template;
  if (!isLibrary(list)) return 100;
  if (path === 'SitePages') return 119;
  return list.web.site.spec.personal && path === 'Documents' ? 700 : 101;
}

const rootFolderType: EntityType<List> = {
  name: 'SP.Folder',
  properties: {
    Exists: () => true,
    Name: (list) => list.path.split('/').at(-1),
    ServerRelativeUrl: (list) => list.path,
    TimeCreated: fixedDate,
    TimeLastModified: fixedDate,
    UniqueId: (list) => guidOf(list.id, 'root folder'),
  },
};

export const listType: EntityType<List> = {
  name: 'SP.List',
  properties: {
    BaseTemplate: templateOf,
    BaseType: (list) => (isLibrary(list) ? 1 : 0),
    Created: fixedDate,
    CurrentChangeToken: (list) => currentChangeToken(listScope(list)),
    Description: () => '',
    EnableFolderCreation: isLibrary,
    Hidden: ({ spec }) => spec.hidden || spec.system,
    Id: (list) => list.id,
    IsApplicationList: ({ spec }) => spec.path === 'SitePages' || spec.path === 'SiteAssets',
    IsCatalog: ({ spec }) => spec.catalog ?? false,
    IsPrivate: () => false,
    ItemCount: itemCount,
    LastItemDeletedDate: fixedDate,
    LastItemModifiedDate: fixedDate,
    LastItemUserModifiedDate: fixedDate,
    NoCrawl: ({ spec }) => spec.system,
    ParentWebPath: ({ web }) => ({ DecodedUrl: web.path || '/' }),
    ParentWebUrl: ({ web }) => web.path || '/',
    Title: ({ spec }) => spec.title,
  },
  onRequest: {
    HasUniqueRoleAssignments: (list) => list.isUnique,
    IsSystemList: ({ spec }) => spec.system || (spec.catalog ?? false),
  },
  navigations: {
    Items: listItems,
    RoleAssignments: roleAssignments,
    RootFolder: one(
      () => rootFolderType,
      (list: List) => list,
    ),
  },
  methods: {
    resetRoleInheritance,
    getChanges(list) {
      if (list.spec.unreadable) throw accessDenied();
      return getChanges(listScope(list));
    },
  },
};
