import { guidOf } from '../../model/ids';
import { leafOf, uniqueIdOf } from '../../model/items';
import type { Item } from '../../model/site';
import type { EntityType } from '../odata/entity-type';
import { resetRoleInheritance, unshareLink } from '../permission-writes';
import { fixedDate } from './dates';
import { roleAssignments } from './roles';
import { getSharingInformation } from './sharing-information';

const isInLibrary = (item: Item) => item.list.spec.kind === 'library';
const objectType = (item: Item) => (item.isFolder ? 1 : 0);

export const itemType: EntityType<Item> = {
  name: 'SP.ListItem',
  properties: {
    FileSystemObjectType: objectType,
    Id: (item) => item.id,
    ID: (item) => item.id,
    ContentTypeId: (item) => (item.isFolder ? '0x0120' : isInLibrary(item) ? '0x0101' : '0x01'),
    Title: (item) => (isInLibrary(item) ? null : item.title),
    Modified: fixedDate,
    Created: fixedDate,
    // Not the UniqueId that link groups are named after, although it is the one that comes unasked.
    GUID: (item) => guidOf(item.list.id, String(item.id)),
  },
  onRequest: {
    FileDirRef: ({ path }) => path.slice(0, path.lastIndexOf('/')),
    FileLeafRef: leafOf,
    FileRef: (item) => item.path,
    FSObjType: objectType,
    HasUniqueRoleAssignments: (item) => item.isUnique,
    UniqueId: uniqueIdOf,
  },
  twins: { Id: 'ID', ID: 'Id' },
  navigations: { RoleAssignments: roleAssignments },
  methods: { getSharingInformation, resetRoleInheritance, unshareLink },
};
