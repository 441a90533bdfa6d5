import type { TenantFile } from '../tenant-file';
import { Customer, GLOBAL_ADMIN } from './customer';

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
  return provider.toFile();
}
