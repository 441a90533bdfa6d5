import type { OperationOutput } from '@/server/api/handlers';
import { expectAccessible } from './fixtures/accessibility';
import { connectCustomer, scannedCustomer, send } from './fixtures/customers';
import { openNewScan, rowsOf } from './fixtures/pages';
import { createReport, daysAroundToday } from './fixtures/reports';
import { expect, test } from './support';

test('the pages before sign-in', async ({ page }) => {
  for (const path of ['/sign-in', '/sign-in/forgot', '/no-such-page', '/onboard/interrupted']) {
    await page.goto(path);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await expectAccessible(page);
  }
});

test('every page behind it, none of which logs an error', async ({ signedInPage: page, demo }) => {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const { id, scanId } = await scannedCustomer(demo);
  const unscanned = await connectCustomer(demo);
  const report = await createReport(demo, {
    name: 'Review',
    tenant_profile_id: id,
    ...daysAroundToday(),
    schedule_enabled: true,
    schedule_recipients: 'director@acme.example',
  });
  const run = await send<OperationOutput<'generateReport'>>(demo, 'POST', `/api/reports/${report.id}/generate`, {
    format: 'csv',
  });

  const paths = [
    '/',
    `/findings?customer=${id}&group=severity&expanded=critical`,
    '/customers',
    `/customers/${id}`,
    `/customers/${id}/links`,
    `/customers/${id}/directory`,
    `/customers/${id}/access?user=ann@acme.example`,
    `/customers/${unscanned.id}/settings`,
    `/scans?tenant_profile_id=${id}`,
    '/scans/new',
    `/scans/${scanId}`,
    `/scans/${scanId}?tab=targets`,
    '/reports',
    '/reports/new',
    `/reports/${report.id}`,
    `/reports/${report.id}?tab=rows`,
    `/reports/${report.id}?tab=history`,
    `/reports/${report.id}/edit`,
    `/reports/files/${run.id}`,
    '/fixes',
    '/onboarding',
    '/alerts',
    '/users',
    '/tokens',
    '/audit',
    '/account',
    '/settings/branding',
    '/settings/reports',
    '/settings',
    '/settings/mail',
  ];
  for (const path of paths) {
    await page.goto(path);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await expectAccessible(page);
  }
  expect(errors).toEqual([]);
});

test('drawers, dialogs, menus and the longer forms', async ({ signedInPage: page, demo }) => {
  const { id, scanId, host } = await scannedCustomer(demo);
  const checkAndClose = async (role: 'dialog' | 'menu') => {
    await page.getByRole(role).waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.getByRole(role).waitFor({ state: 'hidden' });
  };

  await page.goto(`/scans/${scanId}`);
  for (const name of ['budget.xlsx', 'Audit', 'Site']) {
    await page.getByRole('button', { name, exact: true }).click();
    await checkAndClose('dialog');
  }
  await page.getByRole('button', { name: 'Export' }).click();
  await checkAndClose('menu');
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Read sharing links again' }).click();
  await checkAndClose('dialog');
  await page.getByRole('tab', { name: 'Targets' }).click();
  await rowsOf(page, 'Targets').getByRole('button').first().click();
  await checkAndClose('dialog');

  await page.goto(`/customers/${id}/settings`);
  await page.getByRole('button', { name: 'Use a secret' }).click();
  await checkAndClose('dialog');

  await openNewScan(page);
  await page.getByRole('radio', { name: 'One-off credentials' }).click();
  await page.getByRole('radio', { name: 'Upload a list' }).click();
  const buffer = Buffer.from(`${host}/sites/hr\nhttps://intranet.example/hr`);
  await page.getByLabel('Site list').setInputFiles({ name: 'sites.txt', mimeType: 'text/plain', buffer });
  await page.getByText('1 site found').waitFor();
  await expectAccessible(page);
});

test('a phone reaches the pages through the menu', async ({ signedInPage: page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await rowsOf(page, 'Customers').getByRole('link').first().waitFor();
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('dialog').getByRole('link', { name: 'Scans' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Scans');
  await expect(page.getByRole('dialog')).toBeHidden();
});
