import { cloudsOfLoginHost } from '../hosts';
import { type Application, rolesOn, type ServicePrincipal } from '../model/apps';
import { RESOURCE_NAMES, RESOURCES, type ResourceName } from '../model/resources';
import type { Tenant } from '../model/tenant';
import { BY_CERTIFICATE, BY_SECRET, type TokenClaims } from './access-tokens';
import { type EntraContext, findTenant } from './authority';
import { unregisteredCertificate, verifyClientAssertion } from './client-assertion';
import { entraError, unknownApp, wrongSecret } from './errors';
import { required } from './parameters';

const JWT_ASSERTION = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';

/** The client credentials grant. */
export async function grantToApp(context: EntraContext, tenantName: string, form: URLSearchParams) {
  const tenant = findTenant(context, tenantName);
  const { app, principal } = findApp(tenant, required(form, 'client_id'));
  const appidacr = await authenticate(form, app, tenant, context.call.url);
  const { aud, resource } = resourceOf(required(form, 'scope'), tenant);

  const { apps } = tenant;
  apps.finishSetUp(app, principal);
  const arrived = principal.assignments.filter(
    (assignment) => assignment.resource === resource && !apps.replication.isBehind(assignment.id, 'carry role'),
  );
  const roles = rolesOn(resource, arrived);
  const claims = { aud, tid: tenant.id, appid: app.clientId, oid: principal.id, appidacr };
  const token = { ...claims, ...(roles.length > 0 && { roles }) };
  return { access_token: await context.world.tokens.issue(token, tenant.spec.behaviour) };
}

function findApp({ apps, spec }: Tenant, clientId: string): { app: Application; principal: ServicePrincipal } {
  const notFound = () => unknownApp(clientId, spec.name);
  const noPrincipal = () =>
    entraError('noPrincipal', `The client application ${clientId} is missing service principal in the tenant.`);

  const app = apps.find('clientId', clientId);
  if (!app) throw notFound();
  const principal = apps.principals.get(app.clientId);
  if (!principal) throw noPrincipal();
  const tooEarly = apps.replication.failure(principal.id, 'get token', [
    notFound,
    noPrincipal,
    unregisteredCertificate,
  ]);
  if (tooEarly) throw tooEarly();
  if (principal.disabled) throw entraError('disabledApp', `Application '${clientId}' is disabled.`);
  return { app, principal };
}

async function authenticate(
  form: URLSearchParams,
  { clientId, keys, secret }: Application,
  tenant: Tenant,
  endpoint: URL,
): Promise<TokenClaims['appidacr']> {
  const assertion = form.get('client_assertion');
  if (assertion && form.get('client_assertion_type') === JWT_ASSERTION) {
    const tokenEndpoint = endpoint.origin + endpoint.pathname;
    const { keyId } = await verifyClientAssertion(assertion, { clientId, tokenEndpoint, keys });
    if (tenant.apps.replication.isBehind(keyId, 'use key')) throw unregisteredCertificate();
    return BY_CERTIFICATE;
  }
  const given = form.get('client_secret');
  if (!given) throw entraError('noCredential', "The grant needs a 'client_assertion' or a 'client_secret'.");
  if (given !== secret) throw wrongSecret(clientId);
  return BY_SECRET;
}

function resourceOf(scope: string, tenant: Tenant): { aud: string; resource: ResourceName } {
  const aud = scope.match(/^(\S+)\/\.default$/)?.[1]?.toLowerCase();
  if (!aud) throw entraError('badScope', `The scope '${scope}' is not one resource followed by /.default.`);

  const byAppId = RESOURCE_NAMES.find((name) => RESOURCES[name].appId === aud);
  if (byAppId) return { aud, resource: byAppId };
  const host = aud.match(/^https:\/\/(.+)$/)?.[1] ?? '';
  // GCC High and DoD share their Entra, which issues tokens for the Graph of either.
  const neighbours = cloudsOfLoginHost(tenant.cloud.instance.login);
  if (neighbours.some(({ graph }) => graph === host)) return { aud, resource: 'graph' };
  if (tenant.hasHost(host)) return { aud, resource: 'sharepoint' };
  throw entraError('unknownResource', `The resource principal named ${aud} was not found in ${tenant.spec.name}.`);
}
