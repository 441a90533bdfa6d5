import type { TenantFile } from '../tenant-file';
import { Customer, GLOBAL_ADMIN } from './customer';

export const PROVIDER_MAILBOX = 'clearview.reports@lighthouse.example';

/** The provider's own tenant, whose staff sign in to the portal. */
export function providerSample(): TenantFile {
  const provider = new Customer({
    name: 'Lighthouse IT',
    domain: 'lighthouseit',
    mailDomain: 'lighthouse.example',
    language: 'en',
    latencyMs: 0,
  });
  provider.employee('Alex Morgan', GLOBAL_ADMIN);
  provider.employee('Sam Okafor');
  provider.employee('Robin Castell');
  provider.employee('Mei Tanaka');
  // A shared mailbox, as which nobody signs in.
  provider.employee('Clearview Reports', { enabled: false });
  return provider.toFile();
}
