import { deleteIfThere, readPrincipal } from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import { keepRemote, undefinedIfMissing } from '@/server/clients/remote-error';
import type { Run } from './run';

export const REMOVE_BY_HAND =
  'The app that you signed in to could not be removed, though it is no longer needed. You can delete it in Entra under Enterprise applications.';

/** The administrator's consent to the platform app would outlive the sign-in, so it is taken away again. */
export async function removePlatformConsent(run: Run, graph: Graph | undefined) {
  const clientId = run.work.settings.ONBOARDING_CLIENT_ID;
  const remove = async () => {
    if (!graph || !clientId) return false;
    const principal = await readPrincipal(graph, clientId).catch(undefinedIfMissing);
    // In the provider's own tenant, that principal is the platform app's home.
    const owner = principal?.appOwnerOrganizationId?.toLowerCase();
    if (principal && !owner) return false;
    if (principal && owner !== run.link.tenant_id) await deleteIfThere(graph, `/servicePrincipals/${principal.id}`);
    return true;
  };
  await run.setSteps(({ name }) => name === 'clean_up' && { status: 'running' });
  const removed = (await remove().catch(keepRemote)) === true;
  await run.setSteps(
    ({ name }) => name === 'clean_up' && (removed ? { status: 'done' } : { status: 'failed', detail: REMOVE_BY_HAND }),
  );
}
