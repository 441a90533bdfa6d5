import { createPrivateKey, X509Certificate } from 'node:crypto';
import { SignJWT } from 'jose';
import { z } from 'zod';
import { keyCredentialOf } from './applications';
import type { Graph } from './graph';

/** An app may change its own keys without any permission, by proving that it holds one of them. */

const permission = 'Application.ReadWrite.OwnedBy';
const DIRECTORY_AUDIENCE = '00000002-0000-0000-c000-000000000000';
const PROOF_SECONDS = 600;
const CLOCK_SKEW_SECONDS = 60;

interface Holder {
  objectId: string;
  certificatePem: string;
  privateKeyPem: string;
}

function proofBy({ objectId, certificatePem, privateKeyPem }: Holder) {
  const thumbprint = new X509Certificate(certificatePem).fingerprint.replaceAll(':', '');
  const notBefore = Math.floor(Date.now() / 1000) - CLOCK_SKEW_SECONDS;
  return new SignJWT()
    .setProtectedHeader({
      alg: 'RS256',
      typ: 'JWT',
      kid: thumbprint,
      x5t: Buffer.from(thumbprint, 'hex').toString('base64url'),
    })
    .setAudience(DIRECTORY_AUDIENCE)
    .setIssuer(objectId)
    .setNotBefore(notBefore)
    .setExpirationTime(notBefore + PROOF_SECONDS)
    .sign(createPrivateKey(privateKeyPem));
}

/** Returns Entra's id for the new key. */
export async function addOwnKey(graph: Graph, holder: Holder, certificatePem: string): Promise<string> {
  const body = {
    keyCredential: keyCredentialOf(certificatePem),
    passwordCredential: null,
    proof: await proofBy(holder),
  };
  const schema = z.object({ keyId: z.guid() });
  return (await graph.write('POST', { path: `/applications/${holder.objectId}/addKey`, body, schema, permission }))
    .keyId;
}

export async function removeOwnKey(graph: Graph, holder: Holder, keyId: string) {
  const body = { keyId, proof: await proofBy(holder) };
  await graph.write('POST', {
    path: `/applications/${holder.objectId}/removeKey`,
    body,
    schema: z.unknown(),
    permission,
  });
}
