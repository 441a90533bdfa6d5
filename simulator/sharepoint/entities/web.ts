import { type List, type Web, webUrl } from '../../model/site';
import type { Language } from '../../tenant-file';
import { getChanges } from '../changes/get-changes';
import { currentChangeToken, webScope } from '../changes/tokens';
import { invalidQuery, missingList, missingUser } from '../errors';
import type { EntityType } from '../odata/entity-type';
import { asGuid, asInteger, asString } from '../odata/path';
import { BY_KEY, collection, entity, type Finders, findOrRefuse, many, sameText } from '../odata/resources';
import { resetRoleInheritance } from '../permission-writes';
import { fixedDate } from './dates';
import { getFolderByServerRelativePath } from './folder';
import { listType } from './list';
import { groupFinders, groupType, userFinders, userType } from './principals';
import { roleAssignments, roleDefinitionType, roleFinders } from './roles';

const LOCALE_IDS: Record<Language, number> = { en: 1033, nl: 1043, fr: 1036 };
const UNFILTERED_SUBWEBS = /^nWebTemplateFilter=-1, ?nConfigurationFilter=-1$/i;

function templateOf({ site: { spec }, isRoot }: Web) {
  if (isRoot && spec.appCatalog) return { name: 'APPCATALOG', configuration: 0 };
  if (isRoot && spec.personal) return { name: 'SPSPERS', configuration: 10 };
  if (isRoot && spec.path === '/') return { name: 'SITEPAGEPUBLISHING', configuration: 0 };
  return { name: 'STS', configuration: 3 };
}

const BASIC_PROPERTIES: EntityType<Web>['properties'] = {
  Configuration: (web) => templateOf(web).configuration,
  Created: fixedDate,
  Description: () => '',
  Id: (web) => web.id,
  Language: (_, { tenant }) => LOCALE_IDS[tenant.spec.language],
  LastItemModifiedDate: fixedDate,
  LastItemUserModifiedDate: fixedDate,
  ServerRelativeUrl: (web) => web.path || '/',
  Title: (web) => web.title,
  WebTemplate: (web) => templateOf(web).name,
};

/** The little that a listing of subwebs tells about each. It has no permissions and no absolute address. */
const subwebType: EntityType<Web> = {
  name: 'SP.WebInformation',
  properties: { ...BASIC_PROPERTIES, WebTemplateId: () => 0 },
};

function findList(web: Web, name: string, nameOf: (list: List) => string): List {
  const missing = () => missingList(name, webUrl(web));
  return findOrRefuse(web.lists, (list) => sameText(nameOf(list), name), missing);
}

function listFinders(_: List[], web: Web): Finders<List> {
  const getById = (id?: string) => findList(web, asGuid(id), (list) => list.id);
  const getByTitle = (title?: string) => findList(web, asString(title), (list) => list.spec.title);
  return { [BY_KEY]: getById, getById, getByTitle };
}

const listsOf = (web: Web) => web.lists;
const subwebsOf = (web: Web) => web.webs;
const rolesOf = (web: Web) => [...web.site.roles.values()];
const groupsOf = (web: Web) => web.site.principals.groups;
const usersOf = (web: Web) => web.site.principals.users;

export const webType: EntityType<Web> = {
  name: 'SP.Web',
  properties: {
    ...BASIC_PROPERTIES,
    CurrentChangeToken: (web) => currentChangeToken(webScope(web)),
    Url: webUrl,
  },
  onRequest: { HasUniqueRoleAssignments: (web) => web.isUnique },
  navigations: {
    Lists: many(() => listType, listsOf, listFinders),
    RoleAssignments: roleAssignments,
    RoleDefinitions: many(() => roleDefinitionType, rolesOf, roleFinders),
    SiteGroups: many(() => groupType, groupsOf, groupFinders),
    SiteUsers: many(() => userType, usersOf, userFinders),
    Webs: many(() => webType, subwebsOf),
  },
  methods: {
    resetRoleInheritance,
    getFolderByServerRelativePath,
    getChanges: (web) => getChanges(webScope(web)),
    getList: (web, path) =>
      entity(
        listType,
        findList(web, asString(path), (list) => list.path),
      ),
    getSubwebsFilteredForCurrentUser(web, filter = '') {
      if (!UNFILTERED_SUBWEBS.test(filter)) throw invalidQuery(`The subweb query "${filter}" is not supported.`);
      return collection(subwebType, web.webs);
    },
    getUserById: (web, id) =>
      entity(
        userType,
        findOrRefuse(usersOf(web), (user) => user.id === asInteger(id), missingUser),
      ),
  },
};
