import { randomUUID } from 'node:crypto';
import { ENTRA_CALLBACK_PATH } from '@/server/auth/entra-path';
import { randomSecret } from '@/server/secrets/random-secret';
import { controlClient } from '@/simulator/control-client';
import { guidOf } from '@/simulator/model/ids';
import { providerSample } from '@/simulator/samples/provider';

/** Registers the portal in the provider's simulated tenant, and returns the settings that go with that. */
export async function registerSignInApp(simulatorUrl: string, portalUrl: string) {
  const simulator = controlClient(simulatorUrl);
  const provider = providerSample();
  const [clientId, secret] = [randomUUID(), randomSecret()];
  await simulator.putTenant(provider);
  await simulator.putWebApp(clientId, {
    secret,
    displayName: 'Clearview',
    homeTenantId: provider.tenantId,
    redirectUris: [portalUrl + ENTRA_CALLBACK_PATH],
  });
  return { SIGN_IN_TENANT_ID: provider.tenantId, SIGN_IN_CLIENT_ID: clientId, SIGN_IN_CLIENT_SECRET: secret };
}

/** The ids of a colleague's account in that tenant. */
export function providerAccount(upn: string) {
  const { tenantId } = providerSample();
  return { tid: tenantId, oid: guidOf(tenantId, 'user', upn) };
}
