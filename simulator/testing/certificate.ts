import 'reflect-metadata';
import { createHash, KeyObject } from 'node:crypto';
import { X509CertificateGenerator } from '@peculiar/x509';

export interface TestCertificate {
  pem: string;
  der: Buffer<ArrayBuffer>;
  privateKey: KeyObject;
  thumbprint(hash: 'sha1' | 'sha256'): Buffer;
}

const DAY_MS = 86_400_000;

/** As msal takes it. */
export const asClientCertificate = ({ thumbprint, privateKey }: TestCertificate) => ({
  thumbprintSha256: thumbprint('sha256').toString('hex'),
  privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
});

/** As Graph takes it. */
export const asKeyCredential = ({ der }: TestCertificate) => ({
  type: 'AsymmetricX509Cert',
  usage: 'Verify',
  key: der.toString('base64'),
});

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
    der: Buffer.from(certificate.rawData),
    privateKey: KeyObject.from(keys.privateKey),
    thumbprint: (hash) => createHash(hash).update(Buffer.from(certificate.rawData)).digest(),
  };
}
