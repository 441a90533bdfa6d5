import 'reflect-metadata';
import { createHash, KeyObject } from 'node:crypto';
import { X509CertificateGenerator } from '@peculiar/x509';

export interface TestCertificate {
  pem: string;
  privateKey: KeyObject;
  thumbprint(hash: 'sha1' | 'sha256'): Buffer;
}

const DAY_MS = 86_400_000;

export async function makeCertificate({ daysLeft = 30 } = {}): Promise<TestCertificate> {
  const algorithm = {
    name: 'RSASSA-PKCS1-v1_5',
    hash: 'SHA-256',
    modulusLength: 2048,
    publicExponent: new Uint8Array([1, 0, 1]),
  };
  const keys = await crypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);
  const certificate = await X509CertificateGenerator.createSelfSigned({
    name: 'CN=Simulator test',
    notBefore: new Date(Date.now() - 30 * DAY_MS),
    notAfter: new Date(Date.now() + daysLeft * DAY_MS),
    signingAlgorithm: algorithm,
    keys,
  });
  return {
    pem: certificate.toString('pem'),
    privateKey: KeyObject.from(keys.privateKey),
    thumbprint: (hash) => createHash(hash).update(Buffer.from(certificate.rawData)).digest(),
  };
}
