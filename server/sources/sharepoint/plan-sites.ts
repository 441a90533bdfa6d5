import { systemActor } from '@/server/access/actor';
import { isRemote } from '@/server/clients/remote-error';
import type { PlannedTarget, Planning } from '@/server/scans/source';
import { recordVerifiedHosts } from '@/server/tenants/record-verified-hosts';
import { discoverSites, isRootSite, isSharePointHost, oneDriveHostOf, readRootHost } from './discovery';
import { restoreSiteAddress, siteOf } from './site-address';

export const skippedAsDefault = (what: string) =>
  `Skipped: this is the tenant's ${what}. Include default sites to scan it.`;

const NO_ADDRESS = { status: 'failed', message: 'Graph lists this site without an address.' } as const;

/** A job's sites: all that the tenant has, or those that its addresses lie in. */
export async function planSites({
  db,
  job,
  addresses: given,
  connection,
  microsoft,
}: Planning): Promise<PlannedTarget[]> {
  const addresses = given?.map(restoreSiteAddress);
  const rootHost = await readRootHost(microsoft.graph);
  const hosts = new Set([rootHost, oneDriveHostOf(rootHost)]);

  // Site addresses on the tenant's own hosts need no discovery. A deeper address, or another region's host, does.
  const plain = addresses?.every((address) => hosts.has(address.host) && address.url === address.siteUrl);
  const discovered = plain
    ? undefined
    : await discoverSites(microsoft.graph).catch((error) => {
        // Without it, the managed paths still tell which site an address is in.
        if (addresses && isRemote(error, 'denied')) return undefined;
        throw error;
      });
  for (const host of discovered?.sites.map((site) => site.host) ?? connection.sharePointHosts) {
    if (isSharePointHost(host)) hosts.add(host);
  }
  await recordVerifiedHosts(db, systemActor('Scan'), connection, hosts);

  const known = new Map(discovered?.sites.map((site) => [site.url.toLowerCase(), site]));
  const spellings = new Map([...known].map(([key, site]) => [key, site.url]));
  const urls = addresses?.map((address) => siteOf(address, spellings)) ?? [...spellings.values()];

  const targets = new Map<string, PlannedTarget>();
  for (const address of urls) {
    const key = address.toLowerCase();
    if (targets.has(key)) continue;
    const settled = settle(address, hosts, job.skip_default_sites);
    targets.set(key, { kind: 'site', key, address, title: known.get(key)?.title, settled });
  }
  for (const id of (!addresses && discovered?.idsWithoutAddress) || []) {
    targets.set(id, { kind: 'site', key: id, address: id, settled: NO_ADDRESS });
  }
  return [...targets.values()];
}

function settle(url: string, hosts: Set<string>, skipDefaultSites: boolean): PlannedTarget['settled'] {
  const { host } = new URL(url);
  if (!hosts.has(host)) {
    return { status: 'failed', message: `${host} is not one of this tenant's SharePoint hosts, so it was not called.` };
  }
  if (skipDefaultSites && isRootSite(url)) return { status: 'skipped', message: skippedAsDefault('root site') };
  return undefined;
}
