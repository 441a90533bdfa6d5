import { controlClient } from '@/simulator/control-client';
import { expectAccessible } from './fixtures/accessibility';
import { connectCustomer, scannedCustomer } from './fixtures/customers';
import { customerTab, download, rowsOf, scanStatus } from './fixtures/pages';
import { acmeTenant } from './fixtures/tenant';
import { expect, test } from './support';

test('a customer that was never read does not look clean, and gets a schedule', async ({
  signedInPage: page,
  demo,
}) => {
  const { name } = await connectCustomer(demo);
  await page.reload();
  await page.getByRole('link', { name: /^Show customers?$/ }).click();
  await expect(page).toHaveURL(/sight=blind/);
  await page.getByRole('searchbox', { name: 'Search customers' }).fill(name);
  await expect(rowsOf(page, 'Customers')).toHaveText([/Never read/]);
  await expect(rowsOf(page, 'Customers').getByRole('cell', { name: '0', exact: true })).toHaveCount(0);

  await rowsOf(page, 'Customers').getByRole('link').click();
  await expect(page.getByText('Nothing is known of this customer’s access')).toBeVisible();
  await page.getByRole('link', { name: 'Schedule' }).click();
  await page.getByLabel('Rescan', { exact: true }).selectOption('every 6 hours');
  await page.getByRole('button', { name: 'Save schedule' }).click();
  await expect(page.getByText('Schedule saved')).toBeVisible();
  await customerTab(page, 'Overview').click();
  await expect(page.getByText('Rescan every 6 hours, full scan every week.')).toBeVisible();
});

test('a full scan says what rescans missed, and leads to what changed', async ({ signedInPage: page, demo }) => {
  const tenant = acmeTenant();
  const { id } = await scannedCustomer(demo, tenant);
  await page.goto(`/customers/${id}`);
  await expect(page.getByText('1 of 3 sites not fully read')).toBeVisible();
  await expect(rowsOf(page, 'Sites')).toContainText([/Finance.*Read whole/, /Locked.*Not read/, /People/, /Skipped/]);
  await expect(page.getByRole('list', { name: 'Worst new findings' }).getByRole('link').first()).toContainText(
    'budget.xlsx',
  );
  await expect(page.getByRole('application', { name: /^Open findings by day/ })).toBeVisible();
  await page.getByRole('button', { name: 'Show as table' }).click();
  await expect(page.getByRole('region', { name: 'Findings by day' }).getByRole('cell').first()).toHaveText('1');

  // The public link goes, and the change log says nothing of it.
  tenant.sites[2]?.lists?.[0]?.items.shift();
  await controlClient(demo.simulator).putTenant({ ...tenant, behaviour: { dropChanges: true } });
  for (const mode of ['Rescan', 'Full scan']) {
    await page.goto(`/scans/new?tenant_profile_id=${id}`);
    await page.getByRole('radio', { name: mode }).click();
    await page.getByRole('button', { name: 'Start scan' }).click();
    await expect(scanStatus(page)).toHaveText('Completed with errors');
    await expect(page.getByText(`${mode} · Whole tenant`)).toBeVisible();
  }
  await expect(page.getByText('changes to 1 object that rescans had missed')).toBeVisible();

  await page.getByRole('link', { name: 'What changed' }).click();
  await expect(rowsOf(page, 'Changes')).toHaveText([/Removed.*Link for anyone.*budget\.xlsx.*Read.*Deleted.*Critical/]);
  await expect(page.getByText('1 site not fully read')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: 'Locked' })).toContainText('refused access');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Export' }).click();
  const file = await download(page.getByRole('menuitem', { name: 'CSV file' }));
  expect(file.content.toString()).toContain('budget.xlsx');

  await page.getByLabel('Compare by').selectOption('Between days');
  await expect(rowsOf(page, 'Changes')).toContainText([/Removed/, /First read/, /First read/]);
  await rowsOf(page, 'Changes').getByRole('button', { name: 'Finance' }).click();
  await expect(page.getByRole('dialog')).toContainText('1 critical, 1 high');
  await expectAccessible(page);
});
