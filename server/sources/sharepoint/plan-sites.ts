import { systemActor } from '@/server/access/actor';
import { isRemote } from '@/server/clients/remote-error';
import type { JobRow } from '@/server/scans/job-queries';
import type { Plan, PlannedTarget, Planning } from '@/server/scans/source';
import { recordVerifiedHosts } from '@/server/tenants/record-verified-hosts';
import { readUserDirectory } from './directory/users';
import { discoverSites, hostsBeside, isRootSite, isSharePointHost, readRootHost } from './discovery';
import { hostsOfSelectedSites } from './selected-sites';
import { restoreSiteAddress, type SiteAddress, siteOf } from './site-address';
import { findVanishedSites } from './vanished-sites';

export const skippedAsDefault = (what: string) =>
  `Skipped: this is the tenant's ${what}. Include default sites to scan it.`;

/** Whoever put a default site among a customer's selected sites wants it scanned. */
export const skipsDefaultSites = (job: JobRow) => job.skip_default_sites && !job.selected_sites_only;

const NO_ADDRESS = { status: 'failed', message: 'Graph lists this site without an address.' } as const;

/** A job's sites: all that the tenant has, or those that its addresses lie in. */
export async function planSites(planning: Planning): Promise<Plan> {
  const { db, job, connection, microsoft } = planning;
  const { selectedSites } = connection;
  const addresses = (planning.addresses ?? selectedSites)?.map(restoreSiteAddress);
  const { hosts, discovered } = selectedSites
    ? { hosts: await hostsOfSelectedSites(microsoft.graph, connection, addresses?.map(({ siteUrl }) => siteUrl) ?? []) }
    : await explore(planning, addresses);
  await recordVerifiedHosts(db, systemActor('Scan'), connection, hosts);

  const known = new Map(discovered?.sites.map((site) => [site.url.toLowerCase(), site]));
  const spellings = new Map([...known].map(([key, site]) => [key, site.url]));
  const unlisted = discovered && !addresses ? await findVanishedSites(planning, discovered.siteIds) : undefined;
  const urls = addresses?.map((address) => siteOf(address, spellings)) ?? [
    ...spellings.values(),
    ...(unlisted?.stillThere ?? []),
  ];

  const targets = new Map<string, PlannedTarget>();
  for (const address of urls) {
    const key = address.toLowerCase();
    if (targets.has(key)) continue;
    const settled = settle(address, hosts, skipsDefaultSites(job));
    targets.set(key, { kind: 'site', key, address, title: known.get(key)?.title, settled });
  }
  for (const id of (!addresses && discovered?.idsWithoutAddress) || []) {
    targets.set(id, { kind: 'site', key: id, address: id, settled: NO_ADDRESS });
  }
  // A one-off scan makes no findings, and a fix changes no account.
  const needsUsers = job.tenant_profile_id !== null && job.trigger !== 'fix';
  const gap = needsUsers ? await readUserDirectory(planning) : undefined;
  return { targets: [...targets.values()], gone: unlisted?.gone, gap };
}

async function explore({ microsoft: { graph }, connection }: Planning, addresses: SiteAddress[] | undefined) {
  const hosts = new Set(hostsBeside(await readRootHost(graph)));
  // Site addresses on the tenant's own hosts need no discovery. A deeper address, or another region's host, does.
  const plain = addresses?.every((address) => hosts.has(address.host) && address.url === address.siteUrl);
  const discovered = plain
    ? undefined
    : await discoverSites(graph).catch((error) => {
        // Without it, the managed paths still tell which site an address is in.
        if (addresses && isRemote(error, 'denied')) return undefined;
        throw error;
      });
  for (const host of discovered?.sites.map((site) => site.host) ?? connection.sharePointHosts) {
    if (isSharePointHost(host)) hosts.add(host);
  }
  return { hosts, discovered };
}

function settle(url: string, hosts: Set<string>, skipDefaultSites: boolean): PlannedTarget['settled'] {
  const { host } = new URL(url);
  if (!hosts.has(host)) {
    return {
      status: 'failed',
      message: `${host} is not one of this tenant's SharePoint hosts, as far as Graph has confirmed, so it was not called.`,
    };
  }
  if (skipDefaultSites && isRootSite(url)) return { status: 'skipped', message: skippedAsDefault('root site') };
  return undefined;
}
