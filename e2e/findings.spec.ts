import { expectAccessible } from './fixtures/accessibility';
import { scannedCustomer } from './fixtures/customers';
import { download, rowsOf } from './fixtures/pages';
import { expect, test } from './support';

test('findings are selected by keyboard, accepted, discussed and opened again', async ({
  signedInPage: page,
  demo,
}) => {
  const { id } = await scannedCustomer(demo);
  const rows = rowsOf(page, 'Findings');
  await page.goto(`/findings?customer=${id}&group=check`);
  await expect(page.getByText('1 site not fully read')).toBeVisible();
  await page.getByRole('button', { name: "Access beyond the site's root" }).click();
  await expect(rows).toHaveText([/budget/, /Audit/, /contracts/, /handbook/]);

  await rows.first().getByRole('checkbox').focus();
  for (const key of ['ArrowDown', 'Space', 'Shift+ArrowDown', 'Enter']) await page.keyboard.press(key);
  const bar = page.getByRole('region', { name: 'Selected findings' });
  await expect(bar).toBeFocused();
  await bar.getByRole('button', { name: 'Accept' }).click();
  const dialog = page.getByRole('dialog', { name: 'Accept 2 findings' });
  await dialog.getByLabel('Reason').fill('Agreed with Ann');
  await dialog.getByRole('button', { name: 'Accept' }).click();
  await expect(rows).toHaveText([/budget/, /handbook/]);
  await expect(bar).toBeHidden();

  await page.getByRole('button', { name: 'Clear the Group by filter' }).click();
  await page.getByRole('tab', { name: 'Accepted' }).click();
  await page.getByRole('group', { name: 'Findings by severity' }).getByRole('button', { name: 'High' }).click();
  await expect(rows).toHaveText([/Audit/]);
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = (await download(page.getByRole('menuitem', { name: 'CSV' }))).content.toString();
  expect(csv.trim().split('\n').slice(1)).toEqual([expect.stringMatching(/Audit.*Agreed with Ann/)]);

  await rows.getByRole('button').click();
  await expect(page).toHaveURL(/finding=/);
  await page.reload();
  const drawer = page.getByRole('dialog', { name: "Access beyond the site's root" });
  await drawer.getByLabel('Comment').fill('The audit is over');
  await drawer.getByRole('button', { name: 'Add comment' }).click();
  await expect(drawer.getByRole('listitem')).toHaveText([/The audit is over/, /Accepted until/, /Opened as High/]);
  await expectAccessible(page);
  await drawer.getByRole('button', { name: 'Withdraw acceptance' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Withdraw acceptance' }).click();
  await expect(drawer.getByRole('listitem').first()).toContainText('Acceptance withdrawn');
});
