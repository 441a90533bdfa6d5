import { randomUUID } from 'node:crypto';
import { type JWTPayload, SignJWT } from 'jose';
import { expect, test } from 'vitest';
import type { TenantFile } from '../../tenant-file';
import { asClientCertificate, asKeyCredential, makeCertificate } from '../../testing/certificate';
import { GRAPH, startHarness } from '../../testing/harness';
import { graphCaller } from '../../testing/people';

const { connect, control, certificate } = await startHarness();
const next = await makeCertificate();

async function rollingApp(behaviour: TenantFile['behaviour'] = {}) {
  const tenant = await connect({ behaviour }, { roles: { graph: [] } });
  const graph = graphCaller(await tenant.newToken(GRAPH));
  const summary = async () => (await control.apps(tenant.file.tenantId))[0];
  const objectId = (await summary())?.objectId ?? '';

  function proof(claims: JWTPayload = {}, signer = certificate) {
    const nbf = Math.floor(Date.now() / 1000);
    return new SignJWT({ aud: '00000002-0000-0000-c000-000000000000', iss: objectId, nbf, exp: nbf + 600, ...claims })
      .setProtectedHeader({ alg: 'RS256' })
      .sign(signer.privateKey);
  }
  const addKey = (signed: string) =>
    graph(`POST /applications/${objectId}/addKey`, {
      keyCredential: asKeyCredential(next),
      passwordCredential: null,
      proof: signed,
    });
  return { ...tenant, graph, objectId, summary, proof, addKey };
}

test('an app without permissions reads itself, adds a key and retires the old one', async () => {
  const { graph, clientId, newToken, summary, proof, addKey } = await rollingApp({ replicationLag: 1 });
  const { body: own } = await graph(`GET /applications(appId='${clientId}')`);
  const { keyId } = (await addKey(await proof())).body;
  await expect(newToken(GRAPH, { clientCertificate: asClientCertificate(next) })).rejects.toThrow('AADSTS700027:');
  await newToken(GRAPH, { clientCertificate: asClientCertificate(next) });
  await newToken(GRAPH);

  const removal = { keyId: own.keyCredentials[0].keyId, proof: await proof({}, next) };
  expect((await graph(`POST /applications/${own.id}/removeKey`, removal)).status).toBe(204);
  expect((await graph(`POST /applications/${own.id}/removeKey`, removal)).status).toBe(400);
  await expect(newToken(GRAPH)).rejects.toThrow('AADSTS700027:');
  expect((await summary())?.certificates).toMatchObject([{ keyId, sha256: next.thumbprint('sha256').toString('hex') }]);
});

test('a proof must be right in every part', async () => {
  const { clientId, proof, addKey, summary } = await rollingApp();
  const claims = [{ iss: clientId }, { aud: GRAPH }, { exp: 4e9 }, { nbf: 1, exp: 601 }];
  const proofs = [
    ...(await Promise.all(claims.map((wrong) => proof(wrong)))),
    await proof({}, next),
    `${await proof()}==`,
  ];
  for (const wrong of proofs) expect((await addKey(wrong)).body.error.code).toBe('Authentication_MissingOrMalformed');
  expect((await summary())?.certificates).toHaveLength(1);
});

test("an app cannot read another's registration, nor its own under refuseKeyRolling", async () => {
  const { file, graph } = await rollingApp();
  const other = randomUUID();
  await control.putApp(file.tenantId, other, {});
  expect((await graph(`GET /applications(appId='${other}')`)).status).toBe(403);

  const refusing = await rollingApp({ refuseKeyRolling: true });
  expect((await refusing.graph(`GET /applications/${refusing.objectId}`)).status).toBe(403);
  expect((await refusing.addKey(await refusing.proof())).status).toBe(403);
});
