import { expectAccessible } from './fixtures/accessibility';
import { scannedCustomer } from './fixtures/customers';
import { rowsOf } from './fixtures/pages';
import { expect, test } from './support';

test('from the dashboard to an anonymous link, which is fixed and resolved', async ({ signedInPage: page, demo }) => {
  const { name } = await scannedCustomer(demo);
  const dialog = page.getByRole('dialog', { name: 'Fix this finding' });
  const openFix = async () => {
    await rowsOf(page, 'Findings').filter({ hasText: 'budget.xlsx' }).getByRole('button').first().click();
    await page.getByRole('button', { name: 'Fix', exact: true }).click();
  };
  const openFindingsTab = () =>
    page.getByRole('main').getByRole('link', { name: 'Findings', exact: true }).first().click();

  await page.goto('/');
  await page.getByRole('searchbox', { name: 'Search customers' }).fill(name);
  await rowsOf(page, 'Customers').getByRole('link', { name, exact: true }).click();
  await page.getByRole('heading', { level: 1, name }).waitFor();
  await openFindingsTab();
  await openFix();
  await expect(dialog).toContainText(`Fixes are off for ${name}`);
  await expect(dialog.getByRole('button', { name: 'Fix 1 finding' })).toBeDisabled();

  await dialog.getByRole('link', { name: `Settings of ${name}` }).click();
  await page.getByRole('button', { name: 'Allow fixes' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Allow fixes' }).click();
  await expect(page.getByText('Allowed by')).toBeVisible();

  await openFindingsTab();
  await openFix();
  await expect(dialog.getByRole('list', { name: 'Loses access (many people)' })).toContainText('Anyone with the link');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Fix 1 finding' }).click();
  await expect(dialog.getByRole('list', { name: 'Items' })).toContainText('Fixed');
  const details = await dialog.getByRole('link', { name: 'See before and after' }).getAttribute('href');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toContainText('Resolved');
  await expect(page.getByRole('dialog')).toContainText('Fix carried out');

  await page.goto(String(details));
  await rowsOf(page, 'Items').filter({ hasText: 'budget.xlsx' }).getByRole('button').click();
  await expect(page.getByRole('region', { name: 'Before' })).toContainText('Link for anyone');
  await expect(page.getByRole('region', { name: 'After' })).toContainText('No grants');
  await expectAccessible(page);
});
