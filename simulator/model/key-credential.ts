import { createHash, randomUUID, type X509Certificate } from 'node:crypto';

export interface KeyCredential {
  keyId: string;
  displayName: string;
  customKeyIdentifier: string;
  certificate: X509Certificate;
  start: Date;
  end: Date;
}

const DAY_MS = 86_400_000;

export const thumbprint = (certificate: X509Certificate, hash: 'sha1' | 'sha256') =>
  createHash(hash).update(certificate.raw).digest();

/** As Entra fills a credential in when it is given only the certificate. */
export const keyCredentialOf = (certificate: X509Certificate): KeyCredential => ({
  keyId: randomUUID(),
  displayName: certificate.subject,
  customKeyIdentifier: thumbprint(certificate, 'sha1').toString('hex').toUpperCase(),
  certificate,
  start: certificate.validFromDate,
  end: certificate.validToDate,
});

export const isInDate = ({ start, end }: KeyCredential, now = new Date()) => start <= now && now <= end;

export const outlives = ({ start, end }: KeyCredential, maxDays = Infinity) =>
  end.getTime() - start.getTime() > maxDays * DAY_MS;
