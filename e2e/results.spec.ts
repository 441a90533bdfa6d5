import { scannedCustomer } from './fixtures/customers';
import { download, rowsOf } from './fixtures/pages';
import { acmeTenant, MARKUP_NAME } from './fixtures/tenant';
import { expect, test } from './support';

test('filters and sorting live in the URL, and the export follows the site', async ({ signedInPage: page, demo }) => {
  const { scanId, host } = await scannedCustomer(demo);
  const rows = rowsOf(page, 'Deviations');
  await page.goto(`/scans/${scanId}`);

  await page.getByRole('group', { name: 'Deviations by risk' }).getByRole('button', { name: 'High' }).click();
  await expect(rows).toHaveText([/Audit/]);
  await expect(page).toHaveURL(/\?risk=high$/);
  await page.getByRole('button', { name: 'Clear the Risk filter' }).click();

  await page.getByRole('button', { name: 'Site', exact: true }).click();
  await page.getByRole('option', { name: '/sites/hr' }).click();
  await page.getByRole('columnheader', { name: 'Risk' }).getByRole('button').click();
  await expect(page).toHaveURL(
    ({ searchParams }) => searchParams.get('site_url') === `${host}/sites/hr` && searchParams.get('order') === 'desc',
  );
  await page.reload();
  await expect(rows).toHaveText([/handbook/, /contracts/]);

  await page.getByRole('button', { name: 'Export' }).click();
  const csv = await download(
    page.getByRole('group', { name: 'Only /sites/hr' }).getByRole('menuitem', { name: 'CSV' }),
  );
  expect(csv.content.toString()).toContain('handbook.pdf');
  expect(csv.content.toString()).not.toContain('budget.xlsx');

  await page.getByRole('searchbox').fill('full control');
  await expect(rows).toHaveText([/contracts/]);
  await page.getByRole('button', { name: 'Type', exact: true }).first().click();
  await page.getByRole('menuitemradio', { name: 'Folder' }).click();
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(rows).toHaveCount(4);
  await expect(page.getByRole('searchbox')).toBeEmpty();
});

test('a long table pages, and a filter returns to its first page', async ({ signedInPage: page, demo }) => {
  const items = Array.from({ length: 60 }, (_, index) => ({
    id: index + 1,
    name: `report-${100 + index}.pdf`,
    grants: [['staff', 'Read']] satisfies [string, string][],
  }));
  const sites = [
    { path: '/sites/reports', title: 'Reports', grants: [], lists: [{ title: 'All', path: 'All', items }] },
  ];
  await page.goto(`/scans/${(await scannedCustomer(demo, { ...acmeTenant(), sites })).scanId}`);

  await expect(page.getByText('50 of 60 rows')).toBeVisible();
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(rowsOf(page, 'Deviations').first()).toContainText('report-150.pdf');
  await page.getByRole('searchbox').fill('report-101');
  await expect(rowsOf(page, 'Deviations')).toHaveText([/report-101/]);
});

test('the keyboard opens a deviation, and gets its place back afterwards', async ({ signedInPage: page, demo }) => {
  await page.goto(`/scans/${(await scannedCustomer(demo)).scanId}`);
  const opener = page.getByRole('button', { name: 'Audit', exact: true });
  const drawer = page.getByRole('dialog', { name: 'Audit' });
  await page.getByRole('button', { name: 'budget.xlsx' }).focus();
  await page.keyboard.press('Tab');
  await expect(opener).toBeFocused();
  await page.keyboard.press('Enter');

  await expect(drawer).toContainText(MARKUP_NAME);
  await expect(drawer).toContainText('1 object repeats this grant');
  await expect(drawer.getByRole('region', { name: 'Members' }).getByRole('listitem')).toHaveText([/Gus Guest.*Guest/]);
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();

  await rowsOf(page, 'Deviations').first().getByText('(public link)').click();
  await expect(page).toHaveURL(/deviation=/);
  await page.reload();
  await expect(page.getByRole('dialog', { name: 'budget.xlsx' })).toContainText('Anyone, without signing in');
});

test('the notice of what was not read leads to the site and its reason', async ({ signedInPage: page, demo }) => {
  await page.goto(`/scans/${(await scannedCustomer(demo)).scanId}`);
  await page.getByRole('link', { name: 'Show why' }).click();
  await expect(rowsOf(page, 'Targets')).toHaveText([/Failed/]);
  await expect(rowsOf(page, 'Targets').getByRole('img', { name: 'Not read' })).toHaveCount(4);
  await rowsOf(page, 'Targets').getByRole('button').click();
  await expect(page.getByRole('dialog')).toContainText(/lock/i);
});

test('a list that cannot be loaded says so, and loads on another try', async ({ signedInPage: page }) => {
  await page.route('**/api/tenants?*', (route) => route.abort());
  await page.goto('/customers');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Clearview did not answer');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(rowsOf(page, 'Customers').getByRole('link').first()).toBeVisible();
});
