import type { Item, Web } from '../../model/site';
import { accessDenied, invalidQuery, missingEntry } from '../errors';
import type { EntityType, Method } from '../odata/entity-type';
import { asString } from '../odata/path';
import { entity, findOrRefuse, one, sameText } from '../odata/resources';
import { itemType } from './item';

const folderType: EntityType<Item> = {
  name: 'SP.Folder',
  properties: { Exists: () => true, ServerRelativeUrl: (folder) => folder.path },
  navigations: {
    ListItemAllFields: one(
      () => itemType,
      (folder: Item) => folder,
    ),
  },
};

/** Finds the folders that are items, which a list's root folder is not. */
export const getFolderByServerRelativePath: Method<Web> = (web, argument = '') => {
  const [, literal] = argument.match(/^decodedurl=(.*)$/i) ?? [];
  if (literal === undefined) throw invalidQuery(`The argument "${argument}" is not a decodedurl.`);
  const path = asString(literal);
  const folder = findOrRefuse(
    web.lists.flatMap((list) => [...list.items.values()]),
    (item) => item.isFolder && sameText(item.path, path),
    () => missingEntry('The folder'),
  );
  if (folder.list.spec.unreadable) throw accessDenied();
  return entity(folderType, folder);
};
