import 'reflect-metadata';
import { KeyObject, randomBytes, X509Certificate } from 'node:crypto';
import { KeyUsageFlags, KeyUsagesExtension, X509CertificateGenerator } from '@peculiar/x509';
import { fromNow, now } from '../clock';

const RSA_2048 = {
  name: 'RSASSA-PKCS1-v1_5',
  hash: 'SHA-256',
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
};
const VALID_YEARS = 2;
// Entra refuses a certificate that starts in its future, and no two clocks agree.
const CLOCK_SKEW_MS = 5 * 60_000;

export interface CertificateCredential {
  kind: 'certificate';
  certificatePem: string;
  privateKeyPem: string;
}

export async function createCertificate(): Promise<CertificateCredential> {
  const keys = await crypto.subtle.generateKey(RSA_2048, true, ['sign', 'verify']);
  const notAfter = now();
  notAfter.setUTCFullYear(notAfter.getUTCFullYear() + VALID_YEARS);
  const certificate = await X509CertificateGenerator.createSelfSigned({
    // The first byte keeps the number positive, as X.509 demands.
    serialNumber: `01${randomBytes(15).toString('hex')}`,
    name: 'CN=Clearview',
    notBefore: fromNow(-CLOCK_SKEW_MS),
    notAfter,
    keys,
    signingAlgorithm: RSA_2048,
    extensions: [new KeyUsagesExtension(KeyUsageFlags.digitalSignature, true)],
  });
  return {
    kind: 'certificate',
    certificatePem: certificate.toString('pem'),
    privateKeyPem: KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}

export function describeCertificate(pem: string) {
  const certificate = new X509Certificate(pem);
  return {
    thumbprint: certificate.fingerprint.replaceAll(':', ''),
    expiresAt: new Date(certificate.validTo),
    der: new Uint8Array(certificate.raw),
  };
}
