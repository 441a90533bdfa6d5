import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { lookUpTenant } from '../clients/entra';
import { type Microsoft, type MicrosoftOptions, openMicrosoft } from '../clients/microsoft';
import { API_APP_IDS, type Permission, permissionLabel, permissionsFor } from '../clients/permissions';
import { isRemote, keepRemote, RemoteError } from '../clients/remote-error';
import type { Connection } from '../tenants/connection';
import type { connectionStepSchema } from '../tenants/schemas';
import { GRAPH_PROBES, probeAnySite, probeSelectedSites } from './probes';

type Step = z.output<typeof connectionStepSchema>;

export interface ConnectionCheck {
  ok: boolean;
  steps: Step[];
  /** What the failed steps say. */
  problem: string | null;
  missing_permissions: string[];
  /** SharePoint hosts that Graph confirmed. */
  hosts: string[];
}

const LOOK_UP_SECONDS = 10;

const passed = (step: Step['step'], message: string): Step => ({ step, status: 'passed', message });
const failed = (step: Step['step'], message: string): Step => ({ step, status: 'failed', message });
const notTried = (step: Step['step']): Step => ({
  step,
  status: 'not_tried',
  message: 'Not tried, because an earlier step failed.',
});

/** Tries a new token, Graph and SharePoint in turn, with a real read for each permission that the app should have. */
export async function checkConnection(
  db: Database,
  connection: Connection,
  options: MicrosoftOptions,
): Promise<ConnectionCheck> {
  const permissions = permissionsFor(connection.purpose, connection.selectedSites);
  const onSharePoint = permissions.filter(({ api }) => api === 'SharePoint');
  const microsoft = openMicrosoft(db, connection, options);
  const result = (steps: Step[], missing: Permission[] = [], hosts: string[] = []) => {
    const problem = steps.flatMap(({ status, message }) => (status === 'failed' ? message : [])).join(' ') || null;
    return { ok: !problem, steps, problem, missing_permissions: missing.map(permissionLabel), hosts };
  };

  const lease = await microsoft.tokens.lease(microsoft.graph.origin).catch(keepRemote);
  if (lease instanceof RemoteError) {
    return result([
      failed('token', (await wrongCloud(connection)) ?? lease.message),
      notTried('graph'),
      notTried('sharepoint'),
    ]);
  }
  const token = passed('token', `Entra accepted the ${connection.credential.kind}.`);

  const { hosts, refused, failures } = await probeGraph(microsoft, connection, permissions);
  const cloudProblem = failures.length > 0 && (await wrongCloud(connection));
  if (cloudProblem) return result([token, failed('graph', cloudProblem), notTried('sharepoint')]);
  const missing = await notGranted(microsoft, refused);
  const graph = graphStep(missing, failures);
  if (onSharePoint.length === 0) return result([token, graph], missing);

  const sharepoint = await probeSharePoint(
    openMicrosoft(db, { ...connection, sharePointHosts: hosts }, options),
    connection,
    hosts,
  );
  if (sharepoint.status !== 'passed') missing.unshift(...(await notGranted(microsoft, onSharePoint)));
  return result([token, graph, sharepoint], missing, hosts);
}

async function probeGraph({ graph }: Microsoft, connection: Connection, permissions: readonly Permission[]) {
  const found = { hosts: [] as string[], refused: [] as Permission[], failures: [] as RemoteError[] };
  for (const permission of permissions.filter(({ api }) => api === 'Microsoft Graph')) {
    const probe = GRAPH_PROBES[permission.name];
    if (!probe) throw new Error(`There is no probe for ${permission.name}.`);
    const outcome = await probe(graph, permission.name, connection).catch(keepRemote);
    if (outcome instanceof RemoteError) found.failures.push(outcome);
    else found.hosts.push(...outcome);
    if (isRemote(outcome, 'denied')) found.refused.push(permission);
  }
  return found;
}

function graphStep(missing: Permission[], [failure]: RemoteError[]): Step {
  if (!failure) return passed('graph', 'Graph allowed a read with each of the permissions.');
  if (missing.length === 0) return failed('graph', failure.message);
  const names = missing.map(({ name }) => name).join(', ');
  return failed(
    'graph',
    `The app lacks ${names}. Add these as application permissions of Microsoft Graph, then choose 'Grant admin consent'.`,
  );
}

async function probeSharePoint(microsoft: Microsoft, { selectedSites }: Connection, [host]: string[]) {
  if (!host) return notTried('sharepoint');
  const outcome = await (selectedSites
    ? probeSelectedSites(microsoft, selectedSites)
    : probeAnySite(microsoft, host)
  ).catch(keepRemote);
  return outcome instanceof RemoteError ? failed('sharepoint', outcome.message) : passed('sharepoint', outcome);
}

/** A read can be refused for other reasons, such as a lock. Where the token names the permission, it was one of those. */
async function notGranted({ tokens, graph }: Microsoft, doubted: Permission[]) {
  const missing: Permission[] = [];
  for (const permission of doubted) {
    const roles = await tokens
      .rolesIn(permission.api === 'SharePoint' ? API_APP_IDS.SharePoint : graph.origin)
      .catch(keepRemote);
    if (!(Array.isArray(roles) && roles.includes(permission.name))) missing.push(permission);
  }
  return missing;
}

/** Some clouds share a login host, so asking the wrong one can fail in ways that do not mention it. */
async function wrongCloud({ cloud, tenantId }: Connection) {
  const found = await lookUpTenant(cloud, tenantId, LOOK_UP_SECONDS).catch(keepRemote);
  return found instanceof RemoteError && found.answer.code === 'wrong_cloud' ? found.message : undefined;
}
