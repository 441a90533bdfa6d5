import { hasAnyRole } from '../entra/access-tokens';
import { guidOf } from '../model/ids';
import { type Web, webUrl } from '../model/site';
import { findWeb, siteDenied } from './find-site';
import {
  type GraphOperation,
  type GraphRoute,
  get,
  hasPermission,
  requireAnyRole,
  requirePermission,
} from './operation';
import { type Fields, oneRow, pageOfRows, type Row } from './query';

const SITE_READERS = ['Sites.Read.All', 'Sites.ReadWrite.All', 'Sites.Manage.All', 'Sites.FullControl.All'];

const SITE_FIELDS: Fields = {
  byDefault: ['id', 'name', 'displayName', 'webUrl', 'isPersonalSite', 'root', 'siteCollection'],
  onRequest: [],
};

export const SITE_ROUTES: GraphRoute[] = [
  get(/^\/v1\.0\/sites\/root$/i, getRootSite),
  get(/^\/v1\.0\/sites\/(?:oneDrive\.)?getAllSites(?:\(\))?$/i, getAllSites),
  get(/^\/v1\.0\/sites\/([^/:]+(?::\/[^:]*:?)?)$/i, getSite),
];

function getRootSite(operation: GraphOperation): Row {
  requirePermission(operation, SITE_READERS);
  const { tenant } = operation;
  const hostname = tenant.hosts.sites;
  const root = tenant.siteAt(hostname, '')?.webs.get('');
  if (root) return oneRow(operation, SITE_FIELDS, siteRow(root));

  // Every real tenant has a root site, so a file without one must still reveal its host.
  return oneRow(operation, SITE_FIELDS, {
    id: [hostname, guidOf(tenant.id, 'root site'), guidOf(tenant.id, 'root web')].join(),
    name: tenant.spec.name,
    displayName: tenant.spec.name,
    webUrl: `https://${hostname}`,
    isPersonalSite: false,
    root: {},
    siteCollection: { hostname },
  });
}

function getSite(operation: GraphOperation, address: string): Row {
  const { tenant, token } = operation;
  const readsAll = hasPermission(operation, SITE_READERS);
  if (!readsAll && !hasAnyRole(token, ['Sites.Selected'])) throw siteDenied();
  const isRoot = address.toLowerCase().replace(/:\/:?$/, '') === tenant.hosts.sites;
  if (readsAll && isRoot && !tenant.siteAt(tenant.hosts.sites, '')) return getRootSite(operation);

  const web = findWeb(tenant, address);
  if (!readsAll && !tenant.siteGrants.roleOf(web.site, token.appid)) throw siteDenied();
  return oneRow(operation, SITE_FIELDS, siteRow(web));
}

function getAllSites(operation: GraphOperation): Row {
  requireAnyRole(operation, SITE_READERS);
  const { sites, spec } = operation.tenant;
  const rows = sites
    .flatMap((site) => [...site.webs.values()])
    .filter((web) => web.isRoot || spec.behaviour.discoveryListsSubsites)
    .map(siteRow);
  return pageOfRows(operation, SITE_FIELDS, rows, { pageSize: 200, nextPath: '/v1.0/sites/oneDrive.getAllSites' });
}

function siteRow(web: Web): Row {
  const { site } = web;
  return {
    id: [site.host, site.id, web.id].join(),
    name: web.title,
    displayName: web.title,
    webUrl: encodeURI(webUrl(web)),
    isPersonalSite: site.spec.personal,
    ...(web.isRoot && { root: {}, siteCollection: { hostname: site.host } }),
  };
}
