import { randomUUID } from 'node:crypto';
import { ConfidentialClientApplication } from '@azure/msal-node';
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { describe, expect, test } from 'vitest';
import { SECRET, startHarness } from '../../testing/harness';
import { CALLBACK, CHALLENGE, PEOPLE, tenantWithPeople, VERIFIER } from '../../testing/people';
import { signInAs } from '../../testing/sign-in';

const LOGIN = 'https://login.microsoftonline.com';
const { simulator, control } = await startHarness();
const acme = await tenantWithPeople(simulator.url);
const aadsts = (code: number) => expect.stringMatching(new RegExp(`^AADSTS${code}: `));

test("msal's code flow gives a signed ID token, a delegated token and a principal in the tenant", async () => {
  const { file, clientId, authority, apps } = await tenantWithPeople(simulator.url);
  const client = new ConfidentialClientApplication({ auth: { clientId, authority, clientSecret: SECRET } });
  const request = {
    scopes: ['https://graph.microsoft.com/application.readwrite.all'],
    redirectUri: CALLBACK,
    nonce: 'once',
  };
  const url = await client.getAuthCodeUrl({ ...request, codeChallenge: CHALLENGE, codeChallengeMethod: 'S256' });
  const code = new URL(await signInAs(simulator.url, url, PEOPLE.global)).searchParams.get('code') ?? '';
  const result = await client.acquireTokenByCode({ ...request, code, codeVerifier: VERIFIER });

  const { issuer, jwks_uri } = await (await fetch(`${authority}/v2.0/.well-known/openid-configuration`)).json();
  const { payload } = await jwtVerify(result.idToken, createRemoteJWKSet(new URL(jwks_uri)), {
    issuer,
    audience: clientId,
  });
  expect(payload).toMatchObject({ tid: file.tenantId, nonce: 'once', name: 'Gail', preferred_username: PEOPLE.global });
  expect(result.account?.homeAccountId).toBe(`${payload.oid}.${file.tenantId}`);
  expect(decodeJwt(result.accessToken).scp).toBe('Application.ReadWrite.All openid profile');
  expect(client.getTokenCache().serialize()).toContain('simulated-refresh-token');
  expect(await apps()).toMatchObject([{ clientId, foreign: true, hasPrincipal: true }]);
});

describe('the pages', () => {
  test('offer each enabled account with its role, and escape what they show', async () => {
    const markup = await (await fetch(acme.authorizeUrl())).text();
    expect(markup).toContain('Simulated.');
    expect(markup).toMatch(/Carl &#60;O&#39;Neil&#62;[\s\S]*Cloud Application Administrator/);
    expect(markup).not.toContain('Bob');
  });

  test.each([
    ['an unknown client', { client_id: randomUUID() }, 700016],
    ['a redirect URI that is only nearly right', { redirect_uri: `${CALLBACK}/` }, 50011],
  ])('show the error of %s, and send nobody back', async (_, parameters, code) => {
    await expect(acme.signIn(PEOPLE.global, parameters)).rejects.toThrow(`AADSTS${code}:`);
  });

  test.each([
    [{ response_type: 'token' }, 70005],
    [{ scope: 'openid Teapots.Read' }, 70011],
    [{ code_challenge: '' }, 900144],
    [{ code_challenge_method: 'plain' }, 501491],
  ])('send %o back as AADSTS%i', async (parameters, code) => {
    expect(await acme.signIn(PEOPLE.global, parameters)).toMatchObject({ error_description: aadsts(code) });
  });

  test('serve a single-tenant app only in its home tenant', async () => {
    const { file, clientId, signIn, authorizeUrl } = await tenantWithPeople(simulator.url, {}, { multiTenant: false });
    await expect(signIn()).rejects.toThrow('AADSTS700016:');
    await control.putWebApp(clientId, { secret: SECRET, redirectUris: [CALLBACK], homeTenantId: file.tenantId });
    expect(await signIn()).toHaveProperty('code');
    const anyTenant = authorizeUrl({}, `${LOGIN}/organizations`);
    await expect(signInAs(simulator.url, anyTenant, PEOPLE.global)).rejects.toThrow('AADSTS50194:');
  });

  test("at `organizations` sign a person in to that person's own tenant", async () => {
    const tenantId = randomUUID();
    await control.putTenant({
      tenantId,
      domain: 'solo',
      name: 'Solo',
      users: [{ upn: 'sol@solo.example', name: 'Sol' }],
    });
    const url = acme.authorizeUrl({ scope: 'openid' }, `${LOGIN}/organizations`);
    const callback = Object.fromEntries(new URL(await signInAs(simulator.url, url, 'sol@solo.example')).searchParams);
    expect(decodeJwt((await acme.redeem(callback, {}, `${LOGIN}/organizations`)).id_token).tid).toBe(tenantId);
  });
});

describe('consent', () => {
  test('that is declined leaves nothing in the tenant', async () => {
    const { signIn, apps } = await tenantWithPeople(simulator.url);
    const declined = { error: 'access_denied', error_description: aadsts(65004), state: 'the state' };
    expect(await signIn(PEOPLE.global, {}, 'cancel')).toEqual(declined);
    expect(await apps()).toEqual([]);
  });

  test('is not asked for a mere sign-in, and needs no admin for User.Read', async () => {
    expect(await acme.signIn(PEOPLE.ordinary, { scope: 'openid profile email' }, 'cancel')).toHaveProperty('code');
    expect(await acme.signIn(PEOPLE.ordinary, { scope: 'openid User.Read' })).toHaveProperty('code');
    expect(await acme.signIn(PEOPLE.ordinary)).toMatchObject({ error_description: aadsts(90094) });
  });

  test('under an approval policy takes a Global Administrator', async () => {
    const { signIn } = await tenantWithPeople(simulator.url, { behaviour: { consentPolicy: 'approval' } });
    expect(await acme.signIn(PEOPLE.apps)).toHaveProperty('code');
    expect(await signIn(PEOPLE.apps)).toMatchObject({ error_description: aadsts(90095) });
    expect(await signIn(PEOPLE.global)).toHaveProperty('code');
  });
});

describe('a code', () => {
  test('works once, and gives no refresh token unasked', async () => {
    const callback = await acme.signIn();
    const tokens = await acme.redeem(callback);
    expect(tokens).toHaveProperty('access_token');
    expect(tokens).not.toHaveProperty('refresh_token');
    expect((await acme.redeem(callback)).error_codes).toEqual([54005]);
  });

  test.each([
    [{ code: 'forged' }, 70000],
    [{ code_verifier: 'w'.repeat(43) }, 501481],
    [{ redirect_uri: `${CALLBACK}2` }, 500112],
    [{ client_secret: 'wrong' }, 7000215],
    [{ client_secret: '' }, 7000216],
    [{ scope: 'User.Read' }, 65001],
  ])('with %o gets AADSTS%i', async (parameters, code) => {
    expect((await acme.redeem(await acme.signIn(), parameters)).error_codes).toEqual([code]);
  });

  test('is refused at another tenant, and to another app', async () => {
    const other = await tenantWithPeople(simulator.url);
    expect((await acme.redeem(await acme.signIn(), {}, other.authority)).error_codes).toEqual([700005]);
    expect((await other.redeem(await acme.signIn(), {}, acme.authority)).error_codes).toEqual([70000]);
  });

  test('can be redeemed with Basic authentication', async () => {
    const { code = '' } = await acme.signIn();
    const response = await fetch(`${acme.authority}/oauth2/v2.0/token`, {
      method: 'POST',
      headers: { authorization: `Basic ${btoa(`${acme.clientId}:${SECRET.replaceAll(' ', '+')}`)}` },
      body: new URLSearchParams({
        grant_type: 'authorization_code',
        code,
        code_verifier: VERIFIER,
        redirect_uri: CALLBACK,
      }),
    });
    expect(response.status).toBe(200);
  });
});

test('signsInAs makes the ID token come from the other tenant', async () => {
  const signsInAs = randomUUID();
  const { signIn, redeem } = await tenantWithPeople(simulator.url, { behaviour: { signsInAs } });
  const { id_token } = await redeem(await signIn());
  expect(decodeJwt(id_token)).toMatchObject({ tid: signsInAs, iss: `${LOGIN}/${signsInAs}/v2.0` });
});
