import { assignRole, ensurePrincipal, readAssignments, revokeRole } from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import { permissionLabel, permissionsFor } from '@/server/clients/permissions';
import { isRemote, keepRemote, quoted, RemoteError } from '@/server/clients/remote-error';
import { findSiteId, grantFullControl, resetSiteGrants } from '@/server/clients/site-grants';
import { mapConcurrently } from '@/server/collections';
import { describeInstallation } from '@/server/installation/describe-installation';
import { selectConnection } from '@/server/tenants/connection';
import { appName } from '../app-name';
import { purposesOf } from '../links/link-queries';
import { registerApp, type WantedApp } from './register-app';
import type { Run } from './run';
import { readApiPrincipals, rolesFor } from './wanted-roles';

const SITES_AT_ONCE = 4;

const inTurn = <Item, Result>(items: Item[], work: (item: Item) => Promise<Result>) => mapConcurrently(items, 1, work);

/** The automated route's changes to the tenant, in the administrator's name. A second run finds and keeps the first one's. */
export async function installApps(run: Run, graph: Graph) {
  const { link, patience } = run;
  const { provider_name } = await describeInstallation(run.work.db);

  const registered = await run.step('app', async () => {
    const apis = await readApiPrincipals(graph);
    return inTurn(purposesOf(link), async (purpose) => {
      const roles = rolesFor(apis, permissionsFor(purpose, link.selected_sites));
      const wanted = { purpose, roles, displayName: appName(provider_name, purpose) };
      return { ...wanted, clientId: await registerApp(run, graph, wanted) };
    });
  });
  const apps = await run.step('principal', () =>
    inTurn(registered, async (app) => ({
      ...app,
      principalId: (await patience.until(() => ensurePrincipal(graph, app.clientId))).id,
    })),
  );
  await run.step('grants', () => inTurn(apps, (app) => grantRoles(run, graph, app)));

  const [scanApp] = apps;
  if (link.selected_sites && scanApp)
    await run.step(
      'sites',
      () => grantSites(run, graph, scanApp),
      (notes) => notes.join(' ') || null,
    );
  // Last, so that a run which stops halfway leaves a working connection as it was.
  await inTurn(apps, (app) => revokeOtherRoles(run, graph, app));
}

type InstalledApp = WantedApp & { clientId: string; principalId: string };

async function grantRoles(run: Run, graph: Graph, { principalId, clientId, roles }: InstalledApp) {
  for (const { resourceId, appRoleId } of roles.wanted) {
    await run.patience.until(() => assignRole(graph, { principalId, resourceId, appRoleId }));
  }
  const permissions = roles.wanted.map(({ permission }) => permissionLabel(permission));
  await run.change((trx) => run.audit(trx, 'connection.granted', { client_id: clientId, permissions }));
}

async function revokeOtherRoles(run: Run, graph: Graph, { principalId, clientId, roles }: InstalledApp) {
  for (const assignment of await run.patience.until(() => readAssignments(graph, principalId))) {
    const role = roles.unwanted.find(
      ({ appRoleId, resourceId }) => appRoleId === assignment.appRoleId && resourceId === assignment.resourceId,
    );
    if (!role) continue;
    await revokeRole(graph, assignment);
    await run.change((trx) =>
      run.audit(trx, 'connection.granted', { client_id: clientId, revoked: permissionLabel(role.permission) }),
    );
  }
}

/** Returns a note for each site that could not be changed: one wrong address must not keep the others out. */
async function grantSites(run: Run, graph: Graph, { clientId, displayName }: InstalledApp) {
  const { link, patience, work } = run;
  const granted = link.selected_sites ?? [];
  const connection = await selectConnection(work.db, link.tenant_profile_id, 'scan').executeTakeFirstOrThrow();
  const dropped =
    connection.selected_sites?.filter((url) => !granted.some((kept) => kept.toLowerCase() === url.toLowerCase())) ?? [];

  const notes = await mapConcurrently([...granted, ...dropped], SITES_AT_ONCE, async (url) => {
    const change = async () => {
      const siteId = await findSiteId(graph, url);
      await (dropped.includes(url)
        ? resetSiteGrants(graph, siteId, clientId, [])
        : grantFullControl(graph, siteId, { id: clientId, displayName }));
    };
    const failure = await patience.until(change, () => false).catch(keepRemote);
    if (!(failure instanceof RemoteError)) return [];
    if (!isRemote(failure, 'missing', 'rejected')) throw failure;
    return [
      `${url} could not be changed: it does not exist, is locked or is another tenant's.${quoted(failure.answer.message)}`,
    ];
  });
  await run.change((trx) =>
    run.audit(trx, 'connection.granted', { client_id: clientId, sites: granted, dropped, problems: notes.flat() }),
  );
  return notes.flat();
}
