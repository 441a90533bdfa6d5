import { rootWeb, type Site, type Web, webUrl } from '../../model/site';
import { getChanges } from '../changes/get-changes';
import { currentChangeToken, siteScope } from '../changes/tokens';
import type { EntityType } from '../odata/entity-type';
import { one } from '../odata/resources';
import { webType } from './web';

const siteType: EntityType<Site> = {
  name: 'SP.Site',
  properties: {
    CurrentChangeToken: (site) => currentChangeToken(siteScope(site)),
    Id: (site) => site.id,
    ReadOnly: (site) => site.spec.readOnly,
    ServerRelativeUrl: (site) => site.spec.path,
    Url: (site) => webUrl(rootWeb(site)),
  },
  navigations: { RootWeb: one(() => webType, rootWeb) },
  methods: { getChanges: (site) => getChanges(siteScope(site)) },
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
