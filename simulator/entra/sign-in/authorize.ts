import { type Reply, redirect } from '../../http/messages';
import type { Tenant } from '../../model/tenant';
import { cloudCalled, type EntraContext, findTenant, isAnyTenant } from '../authority';
import { EntraRefusal, entraError } from '../errors';
import { formOf, required } from '../parameters';
import type { Account } from './codes';
import { accountKey, accountsPage, consentPage, errorPage } from './pages';
import { parseScopes, SCOPES, SIGN_IN_SCOPES } from './scopes';
import { findWebApp, type WebApp } from './web-app';

interface Client {
  app: WebApp;
  redirectUri: string;
  /** Undefined if the account may be any tenant's. */
  tenant: Tenant | undefined;
}

/** Each page posts back to the address that it was shown at, so nothing is remembered until a code is issued. */
export async function authorize(context: EntraContext, tenantName: string): Promise<Reply> {
  let client: Client | undefined;
  try {
    client = identifyClient(context, tenantName);
    return nextStep(context, client);
  } catch (error) {
    if (!(error instanceof EntraRefusal)) throw error;
    // An error goes back to the app only once the address is known to be the app's own.
    return client ? backToApp(context, client, error.oauth) : errorPage(error.oauth.error_description);
  }
}

function identifyClient(context: EntraContext, tenantName: string): Client {
  const query = context.call.url.searchParams;
  const tenant = isAnyTenant(tenantName) ? undefined : findTenant(context, tenantName);
  const app = findWebApp(context, required(query, 'client_id'), tenant);
  const redirectUri = required(query, 'redirect_uri');
  if (!app.redirectUris.includes(redirectUri)) {
    throw entraError('unknownRedirectUri', `The redirect URI '${redirectUri}' is not one of the application's.`);
  }
  return { app, redirectUri, tenant };
}

function nextStep(context: EntraContext, client: Client): Reply {
  const { call, world } = context;
  const { app, redirectUri } = client;
  const request = readRequest(call.url);
  const accounts = accountsFor(context, client);
  if (call.method === 'GET') return accountsPage(app, accounts);

  const form = formOf(call);
  const account = accounts.find((candidate) => accountKey(candidate) === form.get('account'));
  if (!account) throw entraError('unknownAccount', 'The user account does not exist in this directory.');

  if (!request.scopes.every((scope) => SIGN_IN_SCOPES.includes(scope))) {
    requireRightToConsent(account, request.scopes);
    if (!form.has('decision')) return consentPage(app, account, request.scopes);
    if (form.get('decision') !== 'accept') throw entraError('declined', 'User declined to consent to access the app.');
  }

  const { apps } = account.tenant;
  if (!apps.principals.has(app.clientId)) apps.addPrincipal(app, app.homeTenantId);
  const code = world.codes.issue({ ...account, ...request, clientId: app.clientId, redirectUri });
  return backToApp(context, client, { code });
}

function readRequest({ searchParams: query, hostname }: URL) {
  if (required(query, 'response_type') !== 'code' || (query.get('response_mode') ?? 'query') !== 'query') {
    throw entraError('unsupportedResponse', "Only the response type 'code' is supported, with the mode 'query'.");
  }
  const scopes = parseScopes(required(query, 'scope'), hostname);
  const challenge = required(query, 'code_challenge');
  if (query.get('code_challenge_method') !== 'S256' || !/^[\w-]{43}$/.test(challenge)) {
    throw entraError('badChallenge', "The code_challenge must be a SHA-256 hash in base64url, with the method 'S256'.");
  }
  return { scopes, challenge, nonce: query.get('nonce') ?? undefined };
}

function accountsFor({ call, world }: EntraContext, client: Client): Account[] {
  const { instance } = cloudCalled(call);
  const tenants = client.tenant ? [client.tenant] : world.tenants.filter(({ cloud }) => cloud.instance === instance);
  return tenants.flatMap((tenant) =>
    tenant.directory.users.filter(({ enabled }) => enabled).map((user) => ({ tenant, user })),
  );
}

function requireRightToConsent({ tenant, user }: Account, scopes: string[]): void {
  if (user.role === 'Global Administrator' || !scopes.some((scope) => SCOPES[scope]?.needsAdmin)) return;
  if (tenant.spec.behaviour.consentPolicy === 'approval') {
    throw entraError('approvalNeeded', 'Admin consent is required. An admin consent request may be sent to the admin.');
  }
  if (!user.role) throw entraError('adminNeeded', 'The grant requires admin permission.');
}

function backToApp({ call }: EntraContext, { redirectUri }: Client, result: Record<string, string>): Reply {
  const callback = new URL(redirectUri);
  const state = call.url.searchParams.get('state');
  for (const [name, value] of Object.entries(result)) callback.searchParams.set(name, value);
  if (state !== null) callback.searchParams.set('state', state);
  return redirect(302, callback.href);
}
