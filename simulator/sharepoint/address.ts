import { decodedPath, Refusal, text } from '../http/messages';
import { rootPath, type Site, type Web } from '../model/site';
import type { Tenant } from '../model/tenant';
import { accessDenied, lockedSite, missingSite } from './errors';

export interface Address {
  web: Web;
  /** Decoded, and without the `/_api/` before it. */
  apiPath: string;
}

/** Finds the web that an `/_api/` address belongs to, unless its site is missing, closed or has moved. */
export function locate(tenant: Tenant, url: URL): Address {
  const [, webPath, apiPath] = decodedPath(url).match(/^(.*?)\/_api\/(.+)$/i) ?? [];
  if (webPath === undefined || apiPath === undefined) throw missingSite();
  const site = tenant.siteAt(url.hostname, webPath);
  if (!site) throw missingSite();

  if (site.spec.redirectTo) throw redirect(site, site.spec.redirectTo, url);
  if (site.spec.state) throw site.spec.state === 'denied' ? accessDenied() : lockedSite();

  const web = site.webs.get(webPath.toLowerCase());
  if (!web) throw missingSite();
  return { web, apiPath };
}

function redirect(site: Site, newAddress: string, url: URL): Refusal {
  const withinSite = url.pathname.split('/').slice(rootPath(site.spec).split('/').length).join('/');
  const location = new URL(`${newAddress.replace(/\/$/, '')}/${withinSite}${url.search}`);
  return new Refusal(text(308, '', { Location: location.href }));
}
