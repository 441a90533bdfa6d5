import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import type { Microsoft } from '../clients/microsoft';
import { SCAN_PERMISSIONS } from '../clients/permissions';
import { RemoteError } from '../clients/remote-error';
import { byId } from '../schemas';
import { readRootHost } from '../sources/sharepoint/discovery';
import { reads } from '../sources/sharepoint/reads';
import { activatePendingCredential } from './activate-pending-credential';
import { loadConnection, openMicrosoft } from './connection';
import { connectionStepSchema } from './schemas';
import { connectionIdOf, findTenant } from './tenant-queries';

type Step = z.input<typeof connectionStepSchema>;

// Somebody is waiting for the answer, so nothing is retried or waited out.
const TIME_LIMIT_MS = 25_000;

export const testConnection = defineUseCase({
  access: 'admin',
  input: byId,
  output: z.object({ ok: z.boolean(), steps: z.array(connectionStepSchema) }),
  async run(context, { id }) {
    const { db, actor } = context;
    const connectionId = connectionIdOf(await findTenant(context, id));
    const pendingProblem = await activatePendingCredential(db, actor, connectionId);
    const connection = await loadConnection(db, connectionId);
    const options = { signal: AbortSignal.timeout(TIME_LIMIT_MS), impatient: true, freshTokens: true };
    const microsoft = openMicrosoft(db, connection, options);

    let host: string | undefined;
    const token = await attempt('token', async () => {
      await microsoft.tokens.lease(microsoft.graph.origin, options.signal);
      const accepted = `Entra accepted the ${connection.credential.kind}.`;
      return pendingProblem ? `${accepted} The newer certificate is not in use yet. ${pendingProblem}` : accepted;
    });
    const graph = await attempt('graph', token.status === 'passed' && (async () => {
      host = await readRootHost(microsoft.graph);
      await refuseMissingGraphPermissions(microsoft, options.signal);
      return `Graph answered, and named the tenant's SharePoint host: ${host}.`;
    }));
    const sharepoint = await attempt('sharepoint', host !== undefined && (async () => {
      const verified = { ...connection, sharePointHosts: [String(host)] };
      await openMicrosoft(db, verified, options).sharepoint.read(`https://${host}`, reads.web());
      return `SharePoint showed the permissions of ${host}.`;
    }));

    const steps = [token, graph, sharepoint];
    return { ok: steps.every(({ status }) => status === 'passed'), steps };
  },
});

async function attempt(step: Step['step'], run: false | (() => Promise<string>)): Promise<Step> {
  if (!run) return { step, status: 'not_tried', message: 'Not tried, because the step before it failed.' };
  try {
    return { step, status: 'passed', message: await run() };
  } catch (error) {
    if (error instanceof RemoteError) return { step, status: 'failed', message: error.message };
    if (error instanceof DOMException && error.name === 'TimeoutError') {
      return { step, status: 'failed', message: "Microsoft did not answer in time. Check this server's internet access." };
    }
    throw error;
  }
}

// A tenant may have granted one of these in place of the narrower permission.
const WIDER_PERMISSIONS: Record<string, RegExp> = {
  'GroupMember.Read.All': /^(Directory|Group|GroupMember)\.Read(Write)?\.All$/,
  'User.Read.All': /^(Directory|User)\.Read(Write)?\.All$/,
  'RoleManagement.Read.Directory': /^(Directory\.Read(Write)?\.All|RoleManagement\.Read(Write)?\.(Directory|All))$/,
  'Sites.Read.All': /^Sites\.\w+\.All$/,
};

/** A token need not be readable. Where it is, a missing permission is named before a scan runs into it. */
async function refuseMissingGraphPermissions(microsoft: Microsoft, signal: AbortSignal) {
  const granted = await microsoft.tokens.rolesIn(microsoft.graph.origin, signal);
  if (!granted) return;
  const missing = SCAN_PERMISSIONS.filter(
    ({ api, name }) => api === 'Microsoft Graph' && !granted.some((role) => WIDER_PERMISSIONS[name]?.test(role)),
  );
  if (missing.length === 0) return;
  throw new RemoteError(
    'denied',
    `Graph answered, but the app lacks ${missing.map(({ name }) => name).join(', ')}, so scans cannot see who is in ` +
      "each group. Add these as application permissions of Microsoft Graph, then choose 'Grant admin consent'.",
  );
}
