import { expectAccessible } from './fixtures/accessibility';
import { scannedCustomer } from './fixtures/customers';
import { download, rowsOf } from './fixtures/pages';
import { MARKUP_NAME } from './fixtures/tenant';
import { expect, test } from './support';

test('from the directory to what a person can open, and on to who else can', async ({ signedInPage: page, demo }) => {
  const { id } = await scannedCustomer(demo);
  await page.goto(`/customers/${id}/directory?kind=guest`);
  await rowsOf(page, 'Directory').getByRole('link', { name: 'Gus Guest' }).click();

  const rows = rowsOf(page, 'Can open');
  await expect(rows).toHaveText([/Audit.*Directory group/, /ledger\.xlsx/]);
  await expect(page.getByRole('listitem').filter({ hasText: '/sites/locked' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Links they could use 1' })).toBeVisible();

  await page.getByRole('switch', { name: 'Merge per person' }).click();
  await expect(rows).toHaveText([/Finance.*2 places, 1 route/]);
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = await download(page.getByRole('menuitem', { name: 'CSV' }));
  expect(csv.content.toString()).toContain('Highest Role');

  await rows.getByRole('button').click();
  await page.getByRole('dialog').getByRole('link', { name: 'Audit', exact: true }).click();
  await rowsOf(page, 'Who can open it').getByRole('button', { name: MARKUP_NAME }).click();
  await expect(page.getByRole('region', { name: 'Members' }).getByRole('listitem')).toHaveText([/Gus Guest/]);
  await expectAccessible(page);
});

test('a pasted address is answered from its ancestor, and a link leads to its finding', async ({
  signedInPage: page,
  demo,
}) => {
  const { id, host } = await scannedCustomer(demo);
  await page.goto(`/customers/${id}/access?user=nobody@acme.example`);
  await expect(page.getByText('Nobody is known by this address')).toBeVisible();
  await page.getByRole('button', { name: 'Who can open this?' }).click();
  await page.getByRole('combobox').fill(`${host}/sites/finance/Documents/Audit/notes.docx`);
  await page.getByRole('option', { name: 'Look up this address' }).click();
  await expect(page.getByRole('link', { name: 'Finance › Documents › Audit' })).toBeVisible();

  await page.goto(`/customers/${id}/links`);
  await page.getByRole('button', { name: 'Anyone 1' }).click();
  await expect(page).toHaveURL(/\?audience=anyone$/);
  await rowsOf(page, 'Sharing links').getByRole('button', { name: 'budget.xlsx' }).click();
  await page.getByRole('link', { name: 'Open its finding' }).click();
  await expect(page).toHaveURL(/\/findings\?/);
  await expect(page.getByRole('dialog')).toContainText('budget.xlsx');
});
