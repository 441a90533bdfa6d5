import { assignRole, ensurePrincipal, readAssignments, revokeRole } from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import { permissionLabel, permissionsFor } from '@/server/clients/permissions';
import { mapConcurrently } from '@/server/collections';
import { describeInstallation } from '@/server/installation/describe-installation';
import { selectConnection } from '@/server/tenants/connection';
import { refuseWhileAccessIsTaken } from '@/server/tenants/stop-work';
import { appName } from '../app-name';
import { purposesOf } from '../links/link-queries';
import { grantSites } from './grant-sites';
import { deleteOwnApps } from './own-apps';
import { registerApp, type WantedApp } from './register-app';
import type { Run } from './run';
import { readApiPrincipals, rolesFor } from './wanted-roles';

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

  for (const { purpose, clientId, displayName } of apps) {
    if (purpose !== 'scan' || !link.selected_sites) continue;
    await run.step(
      'sites',
      () => grantSites(run, graph, { id: clientId, displayName }),
      (notes) => notes.join(' ') || null,
    );
  }
  // Last, so that a run which stops halfway leaves a working connection as it was.
  await inTurn(apps, (app) => revokeOtherRoles(run, graph, app));
  await removeUnwantedHelper(run, graph);
}

async function removeUnwantedHelper(run: Run, graph: Graph) {
  const { db } = run.work;
  const { take_access, tenant_profile_id } = run.link;
  const helper = !take_access && (await selectConnection(db, tenant_profile_id, 'take_access').executeTakeFirst());
  if (!helper) return;
  await run.change((trx) => refuseWhileAccessIsTaken(trx, tenant_profile_id));
  await deleteOwnApps(db, graph, helper);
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
    await run.change(async (trx, { tenant_profile_id, selected_sites }) => {
      // From here on the app can only work in the new way, however the rest of this run goes.
      await trx
        .updateTable('connections')
        .set({ selected_sites })
        .where('tenant_profile_id', '=', tenant_profile_id)
        .where('purpose', '=', 'scan')
        .where('client_id', '=', clientId)
        .execute();
      await run.audit(trx, 'connection.granted', { client_id: clientId, revoked: permissionLabel(role.permission) });
    });
  }
}
