import type { Microsoft } from '../clients/microsoft';
import { API_APP_IDS, type Permission } from '../clients/permissions';

const TENANT_WIDE = /^Sites\.\w+\.All$/;

/** The permissions on all sites that an app still has, as far as its tokens can be read. */
export async function tenantWidePermissions({ tokens, graph }: Microsoft): Promise<Permission[]> {
  const on = async (api: Permission['api'], resource: string) =>
    ((await tokens.rolesIn(resource)) ?? []).filter((name) => TENANT_WIDE.test(name)).map((name) => ({ api, name }));
  return [...(await on('SharePoint', API_APP_IDS.SharePoint)), ...(await on('Microsoft Graph', graph.origin))];
}
