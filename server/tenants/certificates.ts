import 'reflect-metadata';
import { KeyObject, randomBytes, X509Certificate } from 'node:crypto';
import { KeyUsageFlags, KeyUsagesExtension, X509CertificateGenerator } from '@peculiar/x509';
import { DAY_MS, fromNow } from '../clock';
import { fileNamePart } from '../file-names';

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

/** Valid for two years, unless a tenant's policy allows only some days. */
export async function createCertificate(validDays?: number): Promise<CertificateCredential> {
  const keys = await crypto.subtle.generateKey(RSA_2048, true, ['sign', 'verify']);
  const notBefore = fromNow(-CLOCK_SKEW_MS);
  const notAfter = new Date(notBefore.getTime() + (validDays ?? 0) * DAY_MS);
  if (!validDays) notAfter.setUTCFullYear(notAfter.getUTCFullYear() + VALID_YEARS);
  const certificate = await X509CertificateGenerator.createSelfSigned({
    // The first byte keeps the number positive, as X.509 demands.
    serialNumber: `01${randomBytes(15).toString('hex')}`,
    name: 'CN=Clearview',
    notBefore,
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
    validDays: Math.round((Date.parse(certificate.validTo) - Date.parse(certificate.validFrom)) / DAY_MS),
    der: new Uint8Array(certificate.raw),
  };
}

/** A certificate as the file that Entra takes. */
export function certificateFile(pem: string, customerName: string) {
  const { der, thumbprint } = describeCertificate(pem);
  const fileName = `clearview-${fileNamePart(customerName)}-${thumbprint.slice(0, 8)}.cer`;
  return { fileName, contentType: 'application/pkix-cert', body: der };
}
