import { randomUUID } from 'node:crypto';
import type { Context } from '../access/use-case';
import { permissionsFor } from '../clients/permissions';
import { createLink } from '../onboarding/links/create-link';
import { verifyInvitation } from '../onboarding/public/verify-invitation';
import { updateSettings } from '../settings/update-settings';
import { createTenant } from '../tenants/create-tenant';
import { generateCertificate } from '../tenants/generate-certificate';
import { testConnection } from '../tenants/test-connection';
import { brandSampleCustomer, brandSampleProvider } from './demo-branding';
import type { SampleFile, Stage } from './stage';

export const DEMO_TIME_ZONE = 'Europe/Amsterdam';
const SELECTED_SITES = 2;

/** Tells the simulator of each app that Clearview holds a certificate for, as its tenant's administrator would have. */
export async function registerApps<File extends SampleFile>(
  { db }: Context,
  { simulator }: Stage<File>,
  tenantIds: string[],
) {
  const apps = await db
    .selectFrom('connections')
    .innerJoin('credentials', 'credentials.connection_id', 'connections.id')
    .select(['tenant_id', 'client_id', 'purpose', 'selected_sites', 'certificate_pem'])
    .where('tenant_id', 'in', tenantIds)
    .where('state', '=', 'active')
    .execute();
  for (const { tenant_id, client_id, purpose, selected_sites, certificate_pem } of apps) {
    if (client_id && certificate_pem)
      await simulator.putApp(tenant_id, client_id, registration(certificate_pem, purpose, selected_sites));
  }
}

function registration(certificate: string, ...[purpose, selectedSites]: Parameters<typeof permissionsFor>) {
  const rolesOn = (api: string) =>
    permissionsFor(purpose, selectedSites).flatMap((permission) => (permission.api === api ? permission.name : []));
  const sites = Object.fromEntries(
    (selectedSites ?? []).map((url) => [decodeURI(new URL(url).pathname), 'fullcontrol' as const]),
  );
  return { certificate, sites, roles: { graph: rolesOn('Microsoft Graph'), sharepoint: rolesOn('SharePoint') } };
}

/** Through the same use cases as a technician would use. Returns each customer's id by its tenant's. */
export async function addSampleCustomers<File extends SampleFile>(context: Context, stage: Stage<File>) {
  await updateSettings(context, { provider_name: 'Lighthouse IT', time_zone: DEMO_TIME_ZONE });
  await brandSampleProvider(context);
  const ids = new Map<string, string>();
  for (const { file, clientId } of stage.samples) {
    const { id } = await createTenant(context, { name: file.name, tenant_id: file.tenantId, client_id: clientId });
    await brandSampleCustomer(context, id, file.name);
    await generateCertificate(context, { id });
    await registerApps(context, stage, [file.tenantId]);
    await testConnection(context, { id });
    ids.set(file.tenantId, id);
  }
  return ids;
}

/** The customers that have no past: one that is invited, and one that shares only some sites. */
export async function addNewcomers<File extends SampleFile>(context: Context, stage: Stage<File>) {
  const [invited, , selective] = stage.unconnected;
  if (invited) await createLink(context, { name: invited.name, tenant_id: invited.tenantId });
  if (selective) await connectSelectedSites(context, stage, selective);
}

/** By the guided route, with the app that takes access. */
async function connectSelectedSites<File extends SampleFile>(context: Context, { simulator }: Stage<File>, file: File) {
  const { name, tenantId: tenant_id, domain, sites = [] } = file;
  const selected_sites = sites
    .filter(({ path }) => path !== '/')
    .slice(0, SELECTED_SITES)
    .map(({ path }) => `https://${domain}.sharepoint.com${path}`);
  const link = await createLink(context, { name, tenant_id, selected_sites, take_access: true });

  const clientIds = { scan: randomUUID(), take_access: randomUUID() };
  const certificates = await context.db
    .selectFrom('connections')
    .innerJoin('credentials', 'credentials.connection_id', 'connections.id')
    .select(['purpose', 'certificate_pem'])
    .where('tenant_profile_id', '=', link.tenant_profile_id)
    .execute();
  for (const { purpose, certificate_pem } of certificates) {
    const app = registration(String(certificate_pem), purpose, purpose === 'scan' ? selected_sites : null);
    await simulator.putApp(tenant_id, clientIds[purpose], app);
  }
  const secret = link.url.slice(link.url.lastIndexOf('/') + 1);
  await verifyInvitation(context, {
    secret,
    tenant_id,
    client_id: clientIds.scan,
    take_access_client_id: clientIds.take_access,
  });
}
