import { expect, test } from 'vitest';
import { Tenant } from '../model/tenant';
import { tenantFileSchema } from '../tenant-file';
import { sampleTenants } from './index';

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

test('ids do not depend on the date, so a restarted demo finds its customers again', () => {
  const ids = (tenants: typeof samples) => tenants.flatMap(({ file, clientId }) => [file.tenantId, clientId]);
  expect(ids(sampleTenants(new Date('2030-06-01')))).toEqual(ids(samples));
  expect(new Set(ids(samples)).size).toBe(8);
});
