import type { Graph } from '@/server/clients/graph';
import { isRemote } from '@/server/clients/remote-error';
import { findSiteId } from '@/server/clients/site-grants';
import type { Connection } from '@/server/tenants/connection';
import { hostsBeside } from './discovery';

const SITES_TRIED_PER_HOST = 5;

/**
 * Without discovery, a host is the tenant's own once Graph has shown a site on it: Graph refuses any other tenant's.
 * The address goes to Graph only, so a foreign host is still never called.
 */
export async function hostsOfSelectedSites(
  graph: Graph,
  connection: Pick<Connection, 'sharePointHosts' | 'selectedSites'>,
  alsoWanted: string[] = [],
) {
  const hosts = new Set(connection.sharePointHosts);
  const urls = new Set([...(connection.selectedSites ?? []), ...alsoWanted]);
  for (const [host, onHost] of Map.groupBy(urls, (url) => new URL(url).host)) {
    for (const url of onHost.slice(0, SITES_TRIED_PER_HOST)) {
      if (hosts.has(host)) break;
      try {
        await findSiteId(graph, url, 'Sites.Selected');
        for (const own of hostsBeside(host)) hosts.add(own);
      } catch (error) {
        // The host stays unconfirmed, and its sites say so.
        if (!isRemote(error, 'denied', 'missing', 'rejected')) throw error;
      }
    }
  }
  return hosts;
}
