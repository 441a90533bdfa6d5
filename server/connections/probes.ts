import { z } from 'zod';
import type { Graph } from '../clients/graph';
import type { Microsoft } from '../clients/microsoft';
import { isRemote, keepRemote, RemoteError } from '../clients/remote-error';
import { mapConcurrently, zip } from '../collections';
import { hostsBeside, readRootHost, sitePages } from '../sources/sharepoint/discovery';
import { reads } from '../sources/sharepoint/reads';
import { hostsOfSelectedSites } from '../sources/sharepoint/selected-sites';
import type { Connection } from '../tenants/connection';

/** The smallest real read that each permission allows. A token that names a permission proves less. */

const OTHER_SITES_TRIED = 3;
const SITES_AT_ONCE = 8;

const reading =
  (path: string, query = {}) =>
  async (graph: Graph, permission: string) => {
    await graph.read({ path, query: { $select: 'id', ...query }, schema: z.object({}), permission });
    return [];
  };

async function confirmSelectedHosts(graph: Graph, _permission: string, { selectedSites }: Connection) {
  const hosts = await hostsOfSelectedSites(graph, { selectedSites, sharePointHosts: [] });
  if (hosts.size > 0) return [...hosts];
  throw new RemoteError(
    'denied',
    'Graph shows none of the selected sites. Check their addresses, and grant the app each of them.',
  );
}

async function readRootGrants(graph: Graph, permission: string) {
  const root = await graph.read({
    path: '/sites/root',
    query: { $select: 'id' },
    schema: z.object({ id: z.string() }),
    permission,
  });
  await graph.read({ path: `/sites/${root.id}/permissions`, schema: z.object({}), permission }).catch((error) => {
    // A locked root site is no fault of the app's.
    if (keepRemote(error).answer.status !== 423) throw error;
  });
  return [];
}

/** By the name of a Graph permission. Each gives the SharePoint hosts that it has seen to be the tenant's. */
export const GRAPH_PROBES: Record<
  string,
  (graph: Graph, permission: string, connection: Connection) => Promise<string[]>
> = {
  'Sites.Read.All': async (graph) => hostsBeside(await readRootHost(graph)),
  'Sites.Selected': confirmSelectedHosts,
  'Sites.FullControl.All': readRootGrants,
  'GroupMember.Read.All': reading('/groups', { $top: 1 }),
  'User.Read.All': reading('/users', { $top: 1 }),
  'RoleManagement.Read.Directory': reading('/directoryRoles'),
};

const tryToRead = ({ sharepoint }: Microsoft, url: string) =>
  sharepoint.read(url, reads.web()).then(() => undefined, keepRemote);

/** The root site can be locked like any other, so a refusal there is checked against a few more. */
export async function probeAnySite(microsoft: Microsoft, host: string): Promise<string> {
  const shown = (url: string) => `SharePoint showed the permissions of ${url}.`;
  const refusal = await tryToRead(microsoft, `https://${host}`);
  if (!refusal) return shown(`https://${host}`);
  if (!isRemote(refusal, 'denied', 'missing', 'rejected')) throw refusal;
  const { value: listed = [] } = await sitePages(microsoft.graph).next();
  const others = listed.filter((row) => typeof row !== 'string').filter((site) => site.host === host && !site.isRoot);
  for (const { url } of others.slice(0, OTHER_SITES_TRIED)) if (!(await tryToRead(microsoft, url))) return shown(url);
  throw refusal;
}

/** Passes if any site can be read, since one locked site must not keep a customer out. The others are named. */
export async function probeSelectedSites(microsoft: Microsoft, urls: string[]): Promise<string> {
  const outcomes = zip(urls, await mapConcurrently(urls, SITES_AT_ONCE, (url) => tryToRead(microsoft, url)));
  const refused = outcomes.filter(([, refusal]) => refusal);
  if (refused.length === urls.length) throw refused[0]?.[1];
  const shown = `SharePoint showed the permissions of ${urls.length - refused.length} of the ${urls.length} selected sites.`;
  return refused.length === 0 ? shown : `${shown} It did not show those of ${refused.map(([url]) => url).join(', ')}.`;
}
