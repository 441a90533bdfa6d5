import { GRAPH_HOST } from '../hosts';
import { type Call, json, type Reply } from '../http/messages';
import type { Tenant } from '../model/tenant';
import type { World } from '../world';
import { BY_CERTIFICATE, BY_SECRET, TOKEN_LIFETIME_SECONDS, type TokenClaims } from './access-tokens';
import type { App } from './app';
import { verifyClientAssertion } from './client-assertion';
import { entraError } from './errors';

const JWT_ASSERTION = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
const GUID_OR_DOMAIN = /^([0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[\w-]+(\.[\w-]+)+)$/i;

/** The client credentials grant. */
export async function issueToken({ call, world }: { call: Call; world: World }, tenantName: string): Promise<Reply> {
  const tenant = findTenant(world, tenantName);
  const isForm = call.headers.get('content-type')?.startsWith('application/x-www-form-urlencoded');
  const form = new URLSearchParams(isForm ? call.body : '');
  const grantType = required(form, 'grant_type');
  if (grantType !== 'client_credentials') throw entraError('unsupportedGrant', `Unsupported grant '${grantType}'.`);

  const clientId = required(form, 'client_id').toLowerCase();
  const app = findApp(tenant, clientId);
  const appidacr = await authenticate(form, app, clientId, call.url);
  const { aud, roles } = resourceOf(required(form, 'scope'), tenant, app);

  const claims = { aud, tid: tenant.id, appid: clientId, appidacr, ...(roles.length > 0 && { roles }) };
  return json(200, {
    token_type: 'Bearer',
    expires_in: TOKEN_LIFETIME_SECONDS,
    ext_expires_in: TOKEN_LIFETIME_SECONDS,
    access_token: await world.tokens.issue(claims),
  });
}

function required(form: URLSearchParams, name: string): string {
  const value = form.get(name);
  if (!value) throw entraError('missingParameter', `The request body must contain the parameter '${name}'.`);
  return value;
}

function findTenant(world: World, name: string): Tenant {
  if (!GUID_OR_DOMAIN.test(name)) {
    throw entraError('malformedTenant', `The tenant identifier '${name}' is neither a GUID nor a domain name.`);
  }
  const tenant = world.tenant(name);
  if (!tenant) throw entraError('unknownTenant', `Tenant '${name}' not found.`);
  return tenant;
}

function findApp(tenant: Tenant, clientId: string): App {
  const app = tenant.apps.get(clientId);
  if (!app) {
    throw entraError('unknownApp', `Application '${clientId}' was not found in the directory '${tenant.spec.name}'.`);
  }
  if (app.disabled) throw entraError('disabledApp', `Application '${clientId}' is disabled.`);
  return app;
}

async function authenticate(
  form: URLSearchParams,
  app: App,
  clientId: string,
  endpoint: URL,
): Promise<TokenClaims['appidacr']> {
  const assertion = form.get('client_assertion');
  if (assertion && form.get('client_assertion_type') === JWT_ASSERTION) {
    const tokenEndpoint = endpoint.origin + endpoint.pathname;
    await verifyClientAssertion(assertion, { clientId, tokenEndpoint, certificate: app.certificate });
    return BY_CERTIFICATE;
  }
  const secret = form.get('client_secret');
  if (!secret) throw entraError('noCredential', "The grant needs a 'client_assertion' or a 'client_secret'.");
  if (secret !== app.secret) throw entraError('wrongSecret', `Invalid client secret provided for app '${clientId}'.`);
  return BY_SECRET;
}

function resourceOf(scope: string, tenant: Tenant, app: App): { aud: string; roles: string[] } {
  const aud = scope.match(/^(\S+)\/\.default$/)?.[1]?.toLowerCase();
  if (!aud) throw entraError('badScope', `The scope '${scope}' is not one resource followed by /.default.`);

  const host = aud.match(/^https:\/\/(.+)$/)?.[1] ?? '';
  if (host === GRAPH_HOST) return { aud, roles: app.roles.graph };
  if (tenant.hasHost(host)) return { aud, roles: app.roles.sharepoint };
  throw entraError('unknownResource', `The resource principal named ${aud} was not found in ${tenant.spec.name}.`);
}
