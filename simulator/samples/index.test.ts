import { expect, test } from 'vitest';
import { Tenant } from '../model/tenant';
import { tenantFileSchema } from '../tenant-file';
import { providerSample, sampleTenants, unconnectedSamples } from './index';

const samples = sampleTenants(new Date('2027-01-15'));

test.each(samples)('$file.name loads, with default sites, OneDrives and links for each audience', ({ file }) => {
  const { sites } = new Tenant(tenantFileSchema.parse(file));
  expect(sites.map(({ spec }) => spec)).toEqual(
    expect.arrayContaining(
      [{ path: '/' }, { appCatalog: true }, { personal: true }].map((site) => expect.objectContaining(site)),
    ),
  );
  const audiences = sites.flatMap((site) => [...site.liveLinks.values()]).map(({ spec }) => spec.audience);
  expect(new Set(audiences)).toEqual(new Set(['anyone', 'organization', 'people']));
});

const customers = [...samples.map(({ file }) => file), ...unconnectedSamples(new Date('2027-01-15'))];

test.each(customers)('$name has both kinds of admin and an ordinary user, who can all sign in', (file) => {
  const { users } = new Tenant(tenantFileSchema.parse(file)).directory;
  const roles = users.filter(({ enabled, isGuest }) => enabled && !isGuest).map(({ role }) => role);
  expect(new Set(roles)).toEqual(new Set(['Global Administrator', 'Cloud Application Administrator', undefined]));
});

test('the provider has staff and no sites, and no two samples are the same tenant', () => {
  const provider = tenantFileSchema.parse(providerSample());
  expect(provider.users.map(({ upn }) => upn)).toContain('sam.okafor@lighthouse.example');
  expect(provider.sites).toEqual([]);
  expect(new Set([provider, ...customers].map(({ tenantId }) => tenantId)).size).toBe(8);
});

test('ids do not depend on the date, so a restarted demo finds its customers again', () => {
  const ids = (tenants: typeof samples) => tenants.flatMap(({ file, clientId }) => [file.tenantId, clientId]);
  expect(ids(sampleTenants(new Date('2030-06-01')))).toEqual(ids(samples));
  expect(new Set(ids(samples)).size).toBe(8);
});
