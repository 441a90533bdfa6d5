import type { Web } from '../model/site';
import type { Tenant } from '../model/tenant';
import { graphError } from './errors';

export const siteDenied = () => graphError(403, 'accessDenied', 'Access denied');

export const missingSiteItem = () => graphError(404, 'itemNotFound', 'Requested site or item could not be found');

/** The web at `{host}`, `{host}:/{path}`, `{host},{site id},{web id}` or `{site id}`, unless its site is locked. */
export function findWeb(tenant: Tenant, address: string): Web {
  const web = lookUp(tenant, address.toLowerCase());
  if (!web) throw missingSiteItem();
  const { state } = web.site.spec;
  if (state === 'locked' || state === 'archived') {
    throw graphError(423, 'resourceLocked', 'Access to this site has been blocked.');
  }
  return web;
}

function lookUp(tenant: Tenant, address: string): Web | undefined {
  const [name = '', written = ''] = address.split(':');
  const [host = '', siteId, webId] = name.split(',');
  const websOf = (id: string) => [...(tenant.sites.find((site) => site.id === id)?.webs.values() ?? [])];
  if (/^[0-9a-f-]{36}$/.test(name)) return websOf(name)[0];

  if (!tenant.hasHost(host)) throw graphError(400, 'invalidRequest', 'Invalid hostname for this tenancy');
  if (siteId) return websOf(siteId).find((web) => (webId ? web.id === webId : web.isRoot));
  const path = written.replace(/\/$/, '');
  return tenant.siteAt(host, path)?.webs.get(path);
}
