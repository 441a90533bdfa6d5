import { Workbook } from '@cj-tech-master/excelts';
import { controlClient } from '@/simulator/control-client';
import { connectCustomer, scannedCustomer, startScan } from './fixtures/customers';
import { download, rowsOf, scanStatus } from './fixtures/pages';
import { acmeTenant, MARKUP_NAME } from './fixtures/tenant';
import { expect, signIn, test } from './support';

test('from sign-in to a downloaded workbook', async ({ page, demo }) => {
  await signIn(page, demo);
  const { name, host } = await connectCustomer(demo);
  await page.getByRole('table', { name: 'Customers' }).getByRole('link').first().waitFor();
  await page.getByRole('button', { name: 'Switch customer' }).click();
  await page.getByRole('combobox', { name: 'Find a customer' }).fill(name);
  await page.getByRole('option', { name }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  await page.getByRole('link', { name: 'New scan' }).click();
  await page.getByRole('button', { name: 'Start scan' }).click();

  await expect(scanStatus(page)).toHaveText('Completed with errors');
  await expect(page.getByText('1 of 3 sites not fully read')).toBeVisible();
  await expect(rowsOf(page, 'Deviations')).toContainText([
    /Critical.*budget\.xlsx.*\(public link\)/,
    new RegExp(`High.*Audit.*\\+1 below.*${MARKUP_NAME}`),
    /Medium.*contracts\.docx.*Full Control/,
    /Low.*handbook\.pdf/,
  ]);

  await page.getByRole('button', { name: 'Export' }).click();
  const file = await download(page.getByRole('menuitem', { name: 'Excel workbook' }));
  const workbook = await new Workbook().xlsx.load(file.content);
  const cells = (sheet: string) =>
    workbook
      .getWorksheet(sheet)
      ?.getSheetValues()
      .filter(Array.isArray)
      .map((row) => row.slice(1));

  const [finance, hr] = [`${host}/sites/finance`, `${host}/sites/hr`];
  const ann = expect.stringContaining('Ann Archer');
  expect(file.name).toMatch(/^clearview-acme.*\.xlsx$/i);
  expect(
    cells('Targets')
      ?.slice(1)
      .map((row) => row.slice(0, 2)),
  ).toEqual([
    [host, 'skipped'],
    [finance, 'completed'],
    [hr, 'completed'],
    [`${host}/sites/locked`, 'failed'],
  ]);
  expect(cells('Deviations')).toEqual([
    ['Site URL', 'Object URL', 'Object Type', 'Principal', 'Link Risk', 'Resolved Members', 'Role', 'Delta'],
    [finance, '/Documents/Audit', 'folder', MARKUP_NAME, 'High', expect.stringContaining('Gus Guest'), 'Read', 'added'],
    [
      finance,
      '/Documents/budget.xlsx',
      'file',
      expect.stringContaining('Link for anyone'),
      'Critical',
      '(public link)',
      'Read',
      'added',
    ],
    [hr, '/Documents/contracts.docx', 'file', ann, 'Medium', ann, 'Full Control', 'added'],
    [hr, '/Documents/handbook.pdf', 'file', ann, 'Low', ann, 'Read', 'added'],
  ]);
});

test('a running scan is cancelled, retried and deleted', async ({ signedInPage: page, demo }) => {
  const stalling = acmeTenant({ stallMs: 600_000 });
  const customer = await connectCustomer(demo, stalling);
  await page.goto(`/scans/${await startScan(demo, customer.id)}`);
  await expect(page.getByText('2 of 3 sites done')).toBeVisible();
  await expect(rowsOf(page, 'Deviations')).toContainText(['budget.xlsx', 'Audit']);

  await page.getByRole('button', { name: 'Cancel scan' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel scan' }).click();
  await expect(scanStatus(page)).toHaveText('Cancelled');
  await expect(page.getByText('2 of 3 sites not fully read')).toBeVisible();

  await controlClient(demo.simulator).putTenant(acmeTenant({}, stalling.tenantId));
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(scanStatus(page)).toHaveText('Completed with errors');
  await expect(rowsOf(page, 'Deviations')).toContainText(['budget.xlsx', 'Audit', 'contracts.docx', 'handbook.pdf']);

  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Delete scan' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete scan' }).click();
  await expect(page).toHaveURL('/scans');
  await page.goto(`/scans?tenant_profile_id=${customer.id}`);
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
});

test('sharing links are read again, the anonymous and flexible ones unless told otherwise', async ({
  signedInPage: page,
  demo,
}) => {
  await page.goto(`/scans/${(await scannedCustomer(demo)).scanId}`);
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Read sharing links again' }).click();

  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(3);
  for (const kind of ['Anonymous, view', 'Anonymous, edit', 'Flexible'])
    await expect(page.getByLabel(kind)).toBeChecked();
  await page.getByRole('button', { name: 'Read again' }).click();
  await expect(page.getByText(/Sharing links were read again .*: 1 of 1\./)).toBeVisible();
});

test('the dashboard warns when no worker runs', async ({ signedInPage: page }) => {
  const json = { status: 'down', database: 'ok', worker: 'down' };
  await page.route('**/health', (route) => route.fulfill({ status: 503, json }));
  await page.reload();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('No worker is running');
});
