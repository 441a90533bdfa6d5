import { z } from 'zod';
import type { Graph } from './graph';
import { isRemote, RemoteError, undefinedIfMissing } from './remote-error';

/** What an app with Sites.Selected has been granted on one site. */

const permission = 'Sites.FullControl.All';
const FULL_CONTROL = 'fullcontrol';

export const siteGrantSchema = z.object({ id: z.string(), roles: z.array(z.string()) });
export type SiteGrant = z.output<typeof siteGrantSchema>;

const identities = z.array(z.object({ application: z.object({ id: z.string() }).nullish() })).nullish();
const listedSchema = z.object({ id: z.string(), grantedToIdentities: identities, grantedToIdentitiesV2: identities });

const grantPath = (siteId: string, id: string) => `/sites/${siteId}/permissions/${encodeURIComponent(id)}`;

export async function findSiteId(graph: Graph, siteUrl: string, needs = permission): Promise<string> {
  const { host, pathname } = new URL(siteUrl);
  const path = pathname === '/' ? `/sites/${host}` : `/sites/${host}:${pathname}`;
  return (await graph.read({ path, query: { $select: 'id' }, schema: z.object({ id: z.string() }), permission: needs }))
    .id;
}

export async function siteExists(graph: Graph, siteId: string) {
  const read = { path: `/sites/${siteId}`, query: { $select: 'id' }, schema: z.object({}), permission };
  return (await graph.read(read).catch(undefinedIfMissing)) !== undefined;
}

export async function readSiteGrants(graph: Graph, siteId: string, clientId: string): Promise<SiteGrant[]> {
  const grants: SiteGrant[] = [];
  for await (const page of graph.list({ path: `/sites/${siteId}/permissions`, schema: listedSchema, permission })) {
    for (const { id, grantedToIdentities, grantedToIdentitiesV2 } of page) {
      const holders = [...(grantedToIdentities ?? []), ...(grantedToIdentitiesV2 ?? [])];
      if (!holders.some(({ application }) => application?.id.toLowerCase() === clientId)) continue;
      // The listing leaves the roles out.
      grants.push(await graph.read({ path: grantPath(siteId, id), schema: siteGrantSchema, permission }));
    }
  }
  return grants;
}

export const hasFullControl = (grants: SiteGrant[]) => grants.some(({ roles }) => roles.includes(FULL_CONTROL));

const setRoles = (graph: Graph, siteId: string, { id, roles }: SiteGrant) =>
  graph.write('PATCH', { path: grantPath(siteId, id), body: { roles }, schema: z.unknown(), permission });

/** SharePoint shows a site's permissions to nothing less. Doing this twice changes nothing more. */
export async function grantFullControl(graph: Graph, siteId: string, app: { id: string; displayName: string }) {
  const grants = await readSiteGrants(graph, siteId, app.id);
  if (hasFullControl(grants)) return;
  const add = (role: string) =>
    graph.write('POST', {
      path: `/sites/${siteId}/permissions`,
      body: { roles: [role], grantedToIdentities: [{ application: app }] },
      schema: siteGrantSchema,
      permission,
    });
  // Some clients only ever create a grant as "write" and raise it afterwards, so the direct way may be refused.
  const grant =
    grants.at(0) ??
    (await add(FULL_CONTROL).catch((error) => {
      if (!isRemote(error, 'rejected')) throw error;
      return add('write');
    }));
  if (!hasFullControl([grant])) await setRoles(graph, siteId, { id: grant.id, roles: [FULL_CONTROL] });
  if (!hasFullControl(await readSiteGrants(graph, siteId, app.id))) {
    throw new RemoteError('unavailable', 'Graph accepted the grant on the site, but does not show it.');
  }
}

const describe = (grants: SiteGrant[]) =>
  grants
    .map(({ id, roles }) => `${id} ${roles.toSorted()}`)
    .sort()
    .join();

/** Leaves the app with the grants in `wanted`, as far as they still exist, and no others. Other apps' stay untouched. */
export async function resetSiteGrants(graph: Graph, siteId: string, clientId: string, wanted: SiteGrant[]) {
  const remaining: SiteGrant[] = [];
  for (const grant of await readSiteGrants(graph, siteId, clientId)) {
    const before = wanted.find(({ id }) => id === grant.id);
    if (before) remaining.push(before);
    if (!before) await graph.write('DELETE', { path: grantPath(siteId, grant.id), schema: z.unknown(), permission });
    else if (describe([before]) !== describe([grant])) await setRoles(graph, siteId, before);
  }
  if (describe(await readSiteGrants(graph, siteId, clientId)) !== describe(remaining)) {
    throw new RemoteError('unavailable', "Graph accepted the change to the site's grants, but does not show it.");
  }
}
