import { isRemote } from '../clients/remote-error';
import { DAY_MS, now } from '../clock';
import { describeCertificate } from '../tenants/certificates';

const RENEW_DAYS_BEFORE = 45;
const SHORTER_DAYS = [365, 180, 90];

/** Weeks early, to leave time for a link if Entra refuses. A short certificate is renewed in its last third. */
export function isDueForRenewal(certificatePem: string) {
  const { expiresAt, validDays } = describeCertificate(certificatePem);
  return expiresAt.getTime() - now().getTime() < Math.min(RENEW_DAYS_BEFORE, validDays / 3) * DAY_MS;
}

export const isRefusedByPolicy = (error: unknown) => isRemote(error) && /AsPerAppPolicy/.test(error.answer.code ?? '');

/** Where a tenant's policy refuses this certificate as too long-lived, the days to try next. The policy is never changed. */
export function shorterLifetime(error: unknown, certificatePem: string): number | undefined {
  if (!isRemote(error) || error.answer.code !== 'CredentialInvalidLifetimeAsPerAppPolicy') return undefined;
  return SHORTER_DAYS.find((days) => days < describeCertificate(certificatePem).validDays);
}
