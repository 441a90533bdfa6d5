import { deleteIfThere, readPrincipal } from '@/server/clients/applications';
import type { Graph } from '@/server/clients/graph';
import { keepRemote, undefinedIfMissing } from '@/server/clients/remote-error';
import type { Run } from './run';

export const REMOVE_BY_HAND =
  'The app that you signed in to could not be removed, though it is no longer needed. You can delete it in Entra under Enterprise applications.';

/** The administrator's consent to the platform app would outlive the sign-in, so it is taken away again. False if it stays. */
export async function removePlatformConsent({ work, link }: Run, graph: Graph | undefined): Promise<boolean> {
  const clientId = work.settings.ONBOARDING_CLIENT_ID;
  if (!graph || !clientId) return false;
  const remove = async () => {
    const principal = await readPrincipal(graph, clientId).catch(undefinedIfMissing);
    if (!principal) return true;
    // In the provider's own tenant, that principal is the platform app's home.
    const owner = principal.appOwnerOrganizationId?.toLowerCase();
    if (owner && owner !== link.tenant_id) await deleteIfThere(graph, `/servicePrincipals/${principal.id}`);
    return owner !== undefined;
  };
  return (await remove().catch(keepRemote)) === true;
}
