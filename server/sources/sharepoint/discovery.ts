import { unescape as decodeLeniently } from 'node:querystring';
import { z } from 'zod';
import { SHAREPOINT_DOMAINS } from '@/server/clients/clouds';
import type { Graph } from '@/server/clients/graph';
import { RemoteError } from '@/server/clients/remote-error';

const permission = 'Sites.Read.All';

export interface DiscoveredSite {
  siteId: string;
  url: string;
  host: string;
  title?: string;
  isRoot: boolean;
}

export const isSharePointHost = (host: string) => SHAREPOINT_DOMAINS.includes(host.slice(host.indexOf('.') + 1));

/** A tenant's sites and its OneDrives are on two hosts that always go together. */
export function hostsBeside(host: string) {
  const main = host.replace(/^([^.]+)-my\./, '$1.');
  return [main, main.replace('.', '-my.')];
}

export function isRootSite(url: string) {
  const { host, pathname } = new URL(url);
  return pathname === '/' && !/^[^.]+-my\./.test(host);
}

/** Graph's id is the host, the site's GUID and the web's GUID. */
const siteIdIn = (graphId: string) => (graphId.split(',')[1] ?? graphId).toLowerCase();

const siteSchema = z
  .object({ id: z.string(), webUrl: z.url(), displayName: z.string().nullish(), name: z.string().nullish() })
  .transform(({ id, webUrl, displayName, name }): DiscoveredSite => {
    const { host, pathname } = new URL(webUrl);
    return {
      siteId: siteIdIn(id),
      url: `https://${host}${decodeLeniently(pathname).replace(/\/+$/, '')}`,
      host,
      title: displayName || name || undefined,
      isRoot: isRootSite(webUrl),
    };
  });

export async function readRootHost(graph: Graph): Promise<string> {
  const { host } = await graph.read({
    path: '/sites/root',
    query: { $select: 'id,webUrl' },
    schema: siteSchema,
    permission,
  });
  if (!isSharePointHost(host))
    throw new RemoteError('rejected', `Graph named ${host}, which is not a SharePoint Online host.`);
  return host;
}

const withoutAddress = z.object({ id: z.string() }).transform(({ id }) => id);

/** A row that has no address comes as its id, so that it does not cost the tenant its other sites. */
export const sitePages = (graph: Graph) =>
  graph.list({ path: '/sites/getAllSites', schema: z.union([siteSchema, withoutAddress]), permission });

/** Every site collection of the tenant, in all its regions, OneDrives too. */
export async function discoverSites(graph: Graph) {
  const sites = new Map<string, DiscoveredSite>();
  const idsWithoutAddress = new Set<string>();
  for await (const page of sitePages(graph)) {
    for (const site of page) {
      if (typeof site === 'string') idsWithoutAddress.add(site);
      // If subsites are listed, they share their site's GUID and have longer addresses.
      else if (site.url.length < (sites.get(site.siteId)?.url.length ?? Infinity)) sites.set(site.siteId, site);
    }
  }
  const siteIds = new Set([...sites.keys(), ...idsWithoutAddress.values().map(siteIdIn)]);
  return { sites: [...sites.values()], idsWithoutAddress, siteIds };
}
