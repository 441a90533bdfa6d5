import { randomUUID } from 'node:crypto';
import { decodeJwt, type JWTPayload, SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { makeCertificate } from '../testing/certificate';
import { GRAPH, SECRET, startHarness } from '../testing/harness';

const { connect, certificate, clientCertificate } = await startHarness();
const acme = await connect();

describe('with msal', () => {
  test('a certificate gives a token with audience, tenant and roles', async () => {
    expect(decodeJwt(await acme.newToken(acme.origin))).toMatchObject({
      aud: acme.origin,
      tid: acme.file.tenantId,
      roles: ['Sites.FullControl.All'],
      appidacr: '2',
    });
  });

  test('a SHA-1 thumbprint works too', async () => {
    const thumbprint = certificate.thumbprint('sha1').toString('hex');
    const token = await acme.newToken(GRAPH, {
      clientCertificate: { thumbprint, privateKey: clientCertificate.privateKey },
    });
    expect(decodeJwt(token).roles).toContain('GroupMember.Read.All');
  });

  test('a secret gives a token that says so', async () => {
    expect(decodeJwt(await acme.newToken(GRAPH, { clientSecret: SECRET })).appidacr).toBe('1');
  });

  test.each([
    [7000215, { clientSecret: 'wrong' }],
    [700016, { clientSecret: SECRET, clientId: randomUUID() }],
    [90002, { clientSecret: SECRET, authority: `https://login.microsoftonline.com/${randomUUID()}` }],
  ])('AADSTS%i', async (code, auth) => {
    await expect(acme.newToken(GRAPH, auth)).rejects.toThrow(`AADSTS${code}:`);
  });

  test('a disabled app gets no token', async () => {
    await expect((await connect({}, { disabled: true })).newToken(GRAPH)).rejects.toThrow('AADSTS7000112:');
  });

  test("another tenant's SharePoint is an unknown resource", async () => {
    await expect(acme.newToken((await connect()).origin)).rejects.toThrow('AADSTS500011:');
  });

  test('a certificate that is not registered is refused', async () => {
    const other = await connect({}, { certificate: (await makeCertificate()).pem });
    await expect(other.newToken(GRAPH)).rejects.toThrow('AADSTS700027:');
  });
});

describe('a client assertion', () => {
  const now = Math.floor(Date.now() / 1000);

  async function errorCodes(claims: JWTPayload, signer = certificate, { file, clientId } = acme) {
    const endpoint = `https://login.microsoftonline.com/${file.tenantId}/oauth2/v2.0/token`;
    const valid = { aud: endpoint, iss: clientId, sub: clientId, jti: 'same', nbf: now, exp: now + 600 };
    const assertion = await new SignJWT({ ...valid, ...claims })
      .setProtectedHeader({ alg: 'PS256', 'x5t#S256': signer.thumbprint('sha256').toString('base64url') })
      .sign(signer.privateKey);
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_id: clientId,
      scope: `${GRAPH}/.default`,
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: assertion,
    });
    return (await (await fetch(endpoint, { method: 'POST', body })).json()).error_codes;
  }

  test('can be used twice', async () => {
    expect([await errorCodes({}), await errorCodes({})]).toEqual([undefined, undefined]);
  });

  test.each([
    ['another audience', { aud: GRAPH }, 700023],
    ['another issuer', { iss: randomUUID() }, 700021],
    ['another subject', { sub: randomUUID() }, 700021],
    ['an end in the past', { exp: now - 60 }, 700024],
    ['a start in the future', { nbf: now + 3600 }, 700024],
    ['no end', { exp: undefined }, 50027],
  ])('is refused with %s', async (_, claims, code) => {
    expect(await errorCodes(claims)).toEqual([code]);
  });

  test('is refused when another key signed it', async () => {
    const { privateKey } = await makeCertificate();
    expect(await errorCodes({}, { ...certificate, privateKey })).toEqual([700027]);
  });

  test('is refused once its certificate has expired', async () => {
    const expired = await makeCertificate({ daysLeft: -1 });
    expect(await errorCodes({}, expired, await connect({}, { certificate: expired.pem }))).toEqual([700027]);
  });
});
