import { afterEach, expect, test } from 'vitest';
import { DAY_MS, fromNow, setClock } from '../clock';
import { testConnection } from '../tenants/test-connection';
import { updateTenant } from '../tenants/update-tenant';
import { addCustomer, eventually } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { findingLines } from '../testing/stored-state';
import { plainSite, site, tenant } from '../testing/tenant-parts';
import { checkSight, checkSightWhereDue } from './check-sight';

const installation = testInstallation();
afterEach(() => setClock());

const linesOf = (id: string, check: string) => findingLines(installation.db, id, `clearview.${check}`);

async function daysLater(days: number, id: string, check: string) {
  setClock(fromNow(days * DAY_MS));
  await installation.db.transaction().execute((trx) => checkSight(trx, id));
  return linesOf(id, check);
}

test('a connection that fails is a finding until it works again', async () => {
  const customer = await addCustomer(installation, tenant([plainSite('hr')]), { disabled: true });
  await customer.scan();
  expect(await linesOf(customer.id, 'connection-failing')).toEqual([
    expect.stringMatching(/The scan app does not work\. .* high \| open$/),
  ]);
  await customer.register({});
  await testConnection(installation.admin, { id: customer.id });
  await checkSightWhereDue(installation.db);
  await eventually(async () =>
    expect(await linesOf(customer.id, 'connection-failing')).toEqual([expect.stringMatching(/removed$/)]),
  );
});

test('a site is unread after a week without a whole read, unless it was skipped on purpose or is gone', async () => {
  const sites = [
    site('root', [], { path: '/' }),
    plainSite('fine'),
    { ...plainSite('locked'), state: 'locked' as const },
    plainSite('partial', { unreadable: true }),
  ];
  const customer = await addCustomer(installation, tenant(sites));
  await customer.scan();
  await customer.scan({ site_urls: [`${customer.origin}/sites/mistyped`] });
  expect(await daysLater(6, customer.id, 'site-unread')).toEqual([]);
  await customer.scan();
  const states = (lines: string[]) => lines.map((line) => `${line.split(' | ')[0]} ${line.split(' | ').at(-1)}`);
  expect(states(await daysLater(2, customer.id, 'site-unread'))).toEqual(['/sites/locked open', '/sites/partial open']);

  await customer.load(tenant([plainSite('fine'), plainSite('partial')]));
  await customer.scan();
  expect(states(await linesOf(customer.id, 'site-unread'))).toEqual([
    '/sites/locked object_deleted',
    '/sites/partial removed',
  ]);
});

test('taking an unread site off the selected ones is no fix', async () => {
  const customer = await addCustomer(
    installation,
    tenant([plainSite('hr'), plainSite('partial', { unreadable: true })]),
  );
  await customer.scan();
  await daysLater(8, customer.id, 'site-unread');
  await updateTenant(installation.admin, { id: customer.id, selected_sites: [`${customer.origin}/sites/hr`] });
  await customer.scan();
  expect((await linesOf(customer.id, 'site-unread')).map((line) => line.split(' | ').at(-1))).toEqual([
    'removed',
    'no_longer_checked',
  ]);
});

test('a certificate is a finding from 30 days before its end', async () => {
  await installation.stopWorker();
  const { id } = await addCustomer(installation, tenant([]));
  expect(await daysLater(695, id, 'certificate-expiring')).toEqual([]);
  expect(await daysLater(10, id, 'certificate-expiring')).toEqual([expect.stringContaining('expires within 30 days')]);
  expect(await daysLater(30, id, 'certificate-expiring')).toEqual([expect.stringContaining('has expired')]);
});
