import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { type Microsoft, openMicrosoft } from '../clients/microsoft';
import { SCAN_PERMISSIONS } from '../clients/permissions';
import { isRemote, keepRemote, RemoteError } from '../clients/remote-error';
import { byId } from '../schemas';
import { readRootHost, sitePages } from '../sources/sharepoint/discovery';
import { reads } from '../sources/sharepoint/reads';
import { activatePendingCredential } from './activate-pending-credential';
import { loadConnection } from './connection';
import { connectionStepSchema } from './schemas';
import { connectionIdOf, findTenant } from './tenant-queries';

type Step = z.input<typeof connectionStepSchema>;

// Somebody is waiting for the answer, so only short delays are waited out.
const TIME_LIMIT_MS = 25_000;
const OTHER_SITES_TRIED = 3;

export const testConnection = defineUseCase({
  access: 'admin',
  input: byId,
  output: z.object({ ok: z.boolean(), steps: z.array(connectionStepSchema) }),
  async run(context, { id }) {
    const { db, actor } = context;
    const connectionId = connectionIdOf(await findTenant(context, id));
    const pendingProblem = await activatePendingCredential(db, actor, connectionId);
    const connection = await loadConnection(db, connectionId);
    const options = { signal: AbortSignal.timeout(TIME_LIMIT_MS), impatient: true };
    const microsoft = openMicrosoft(db, connection, options);

    const token = await attempt('token', async () => {
      await microsoft.tokens.lease(microsoft.graph.origin);
      const accepted = `Entra accepted the ${connection.credential.kind}.`;
      return pendingProblem ? `${accepted} The newer certificate is not in use yet. ${pendingProblem}` : accepted;
    });
    if (token.status === 'failed') return { ok: false, steps: [token, notTried('graph'), notTried('sharepoint')] };

    const hosts: string[] = [];
    const graph = await attempt('graph', async () => {
      hosts.push(await readRootHost(microsoft.graph));
      await refuseMissingGraphPermissions(microsoft);
      return `Graph answered, and named the tenant's SharePoint host: ${hosts[0]}.`;
    });
    const [host] = hosts;
    const sharepoint = host
      ? await attempt('sharepoint', () =>
          readSomeSite(openMicrosoft(db, { ...connection, sharePointHosts: hosts }, options), host),
        )
      : notTried('sharepoint');

    const steps = [token, graph, sharepoint];
    return { ok: steps.every(({ status }) => status === 'passed'), steps };
  },
});

const notTried = (step: Step['step']): Step => ({
  step,
  status: 'not_tried',
  message: 'Not tried, because an earlier step failed.',
});

async function attempt(step: Step['step'], run: () => Promise<string>): Promise<Step> {
  try {
    return { step, status: 'passed', message: await run() };
  } catch (error) {
    if (error instanceof RemoteError) return { step, status: 'failed', message: error.message };
    if (error instanceof DOMException && error.name === 'TimeoutError') {
      return {
        step,
        status: 'failed',
        message: "Microsoft did not answer in time. Check this server's internet access.",
      };
    }
    throw error;
  }
}

/** The root site can be locked like any other, so a refusal there is checked against a few more. */
async function readSomeSite({ graph, sharepoint }: Microsoft, host: string) {
  const tryToRead = async (url: string) => {
    await sharepoint.read(url, reads.web());
    return `SharePoint showed the permissions of ${url}.`;
  };
  const root = await tryToRead(`https://${host}`).catch(keepRemote);
  if (typeof root === 'string') return root;
  if (!isRemote(root, 'denied', 'missing', 'rejected')) throw root;
  const { value: sites = [] } = await sitePages(graph).next();
  for (const site of sites
    .filter((row) => typeof row !== 'string')
    .filter((other) => other.host === host && !other.isRoot)
    .slice(0, OTHER_SITES_TRIED)) {
    const other = await tryToRead(site.url).catch(keepRemote);
    if (typeof other === 'string') return other;
  }
  throw root;
}

// A tenant may have granted one of these in place of the narrower permission.
const WIDER_PERMISSIONS: Record<string, RegExp> = {
  'GroupMember.Read.All': /^(Directory|Group|GroupMember)\.Read(Write)?\.All$/,
  'User.Read.All': /^(Directory|User)\.Read(Write)?\.All$/,
  'RoleManagement.Read.Directory': /^(Directory\.Read(Write)?\.All|RoleManagement\.Read(Write)?\.(Directory|All))$/,
  'Sites.Read.All': /^Sites\.\w+\.All$/,
};

/** A token need not be readable. Where it is, a missing permission is named before a scan runs into it. */
async function refuseMissingGraphPermissions(microsoft: Microsoft) {
  const granted = await microsoft.tokens.rolesIn(microsoft.graph.origin);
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
