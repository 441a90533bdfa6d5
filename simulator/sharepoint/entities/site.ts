import { defined } from '../../model/defined';
import { rootPath, type Site, type Web, webUrl } from '../../model/site';
import type { EntityType } from '../odata/entity-type';
import { one } from '../odata/resources';
import { currentChangeToken } from './dates';
import { webType } from './web';

const rootWeb = (site: Site) => defined(site.webs.get(rootPath(site.spec).toLowerCase()), 'The root web');

const siteType: EntityType<Site> = {
  name: 'SP.Site',
  properties: {
    CurrentChangeToken: (site, operation) => currentChangeToken('site', site.id, operation),
    Id: (site) => site.id,
    ReadOnly: () => false,
    ServerRelativeUrl: (site) => site.spec.path,
    Url: (site) => webUrl(rootWeb(site)),
  },
  navigations: { RootWeb: one(() => webType, rootWeb) },
};

/** `{web}/_api`, where every address starts. */
export const apiRootType: EntityType<Web> = {
  name: 'SP.ApiRoot',
  properties: {},
  navigations: {
    Site: one(
      () => siteType,
      (web: Web) => web.site,
    ),
    Web: one(
      () => webType,
      (web: Web) => web,
    ),
  },
};
