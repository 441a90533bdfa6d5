import { createHash, randomUUID } from 'node:crypto';
import { controlClient, type WebAppRegistration } from '../control-client';
import { CLOUDS } from '../hosts';
import type { TenantFile } from '../tenant-file';
import { exampleTenant } from './example-tenant';
import { SECRET } from './harness';
import { signInAs } from './sign-in';

export const CALLBACK = 'http://localhost:3000/callback';
export const VERIFIER = 'v'.repeat(43);
export const CHALLENGE = createHash('sha256').update(VERIFIER).digest('base64url');
export const ADMIN_SCOPES = 'Application.ReadWrite.All AppRoleAssignment.ReadWrite.All Sites.FullControl.All';

export const PEOPLE = {
  global: 'gail@acme.example',
  privileged: 'priya@acme.example',
  apps: "carl.o'neil@acme.example",
  ordinary: 'ann@acme.example',
};

type Fields = Record<string, string>;

/** Loads the example tenant with an admin of each kind, and registers a web app that they can sign in to. */
export async function tenantWithPeople(
  simulatorUrl: string,
  changes: Partial<TenantFile> = {},
  app: Partial<WebAppRegistration> = {},
) {
  const control = controlClient(simulatorUrl);
  const file = exampleTenant(changes);
  file.users?.push(
    { upn: PEOPLE.global, name: 'Gail', role: 'Global Administrator' },
    { upn: PEOPLE.privileged, name: 'Priya', role: 'Privileged Role Administrator' },
    { upn: PEOPLE.apps, name: "Carl <O'Neil>", role: 'Cloud Application Administrator' },
  );
  const clientId = randomUUID();
  const homeTenantId = randomUUID();
  await control.putTenant(file);
  await control.putTenant({ tenantId: homeTenantId, domain: `home${clientId}`, name: 'Home', cloud: file.cloud });
  await control.putWebApp(clientId, {
    secret: SECRET,
    redirectUris: [CALLBACK],
    homeTenantId,
    multiTenant: true,
    ...app,
  });

  const cloud = CLOUDS[file.cloud ?? 'commercial'];
  const authority = `https://${cloud.instance.login}/${file.tenantId}`;
  const common = { client_id: clientId, redirect_uri: CALLBACK };

  function authorizeUrl(parameters: Fields = {}, at = authority) {
    const pkce = { code_challenge: CHALLENGE, code_challenge_method: 'S256' };
    const usual = { response_type: 'code', scope: `openid profile ${ADMIN_SCOPES}`, state: 'the state' };
    return `${at}/oauth2/v2.0/authorize?${new URLSearchParams({ ...common, ...pkce, ...usual, ...parameters })}`;
  }

  /** What the callback carries. */
  async function signIn(upn = PEOPLE.global, parameters: Fields = {}, decision?: 'cancel') {
    return Object.fromEntries(
      new URL(await signInAs(simulatorUrl, authorizeUrl(parameters), upn, decision)).searchParams,
    );
  }

  async function redeem({ code = '' }: Fields, parameters: Fields = {}, at = authority) {
    const usual = { grant_type: 'authorization_code', client_secret: SECRET, code_verifier: VERIFIER, code };
    const body = new URLSearchParams({ ...common, ...usual, ...parameters });
    return (await fetch(`${at}/oauth2/v2.0/token`, { method: 'POST', body })).json();
  }

  /** Signs a person in, and gives a caller of Graph that holds their token. */
  async function graphAs(upn = PEOPLE.global, scope = ADMIN_SCOPES) {
    return graphCaller((await redeem(await signIn(upn, { scope }))).access_token, cloud.graph);
  }

  const apps = () => control.apps(file.tenantId);
  return { file, clientId, homeTenantId, authority, authorizeUrl, signIn, redeem, graphAs, apps };
}

export type GraphCaller = ReturnType<typeof graphCaller>;

/** The caller takes a request line, such as `GET /users`. */
export function graphCaller(token: string, host = CLOUDS.commercial.graph) {
  return async (request: string, body?: unknown, headers: Fields = {}) => {
    const [method, path] = request.split(' ');
    const response = await fetch(`https://${host}/v1.0${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    return { status: response.status, body: response.status === 204 ? undefined : await response.json() };
  };
}
