import { expectAccessible } from './fixtures/accessibility';
import { connectCustomer, send } from './fixtures/customers';
import { download, rowsOf } from './fixtures/pages';
import { choosePassword, newEmail } from './fixtures/people';
import { expect, test } from './support';

test('an invited viewer sees one customer and no admin controls, until disabled', async ({
  signedInPage: admin,
  browser,
  demo,
}) => {
  const customer = await connectCustomer(demo);
  const email = newEmail();
  await admin.goto(`/users?q=${email}`);
  await admin.getByText('Nothing matches these filters').waitFor();
  await admin.getByRole('button', { name: 'Invite a user' }).click();
  const dialog = admin.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Kim de Wit');
  await dialog.getByLabel('Email').fill(email);
  await dialog.getByLabel('Limit to certain customers').check();
  await dialog.getByRole('button', { name: 'Make link' }).click();
  await expect(dialog.getByRole('alert')).toContainText('Name at least one customer');
  await dialog.getByRole('button', { name: 'Add a customer' }).click();
  await admin.getByRole('combobox', { name: 'Find a customer' }).fill(customer.name);
  await admin.getByRole('option', { name: customer.name }).click();
  await dialog.getByRole('button', { name: `Remove ${customer.name}` }).waitFor();
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Make link' }).click();
  const link = await dialog.getByText('/welcome/').innerText();
  await expect(dialog.getByText(`Sent to ${email}`, { exact: true })).toBeVisible();
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(rowsOf(admin, 'Users')).toContainText(['Invited']);

  await using elsewhere = await browser.newContext({ baseURL: demo.url });
  const kim = await elsewhere.newPage();
  await choosePassword(kim, link);
  await expect(rowsOf(kim, 'Customers')).toContainText([customer.name]);
  await expect(rowsOf(kim, 'Customers')).toHaveCount(1);
  await expect(
    kim.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: /Users|tokens|Audit|Settings/ }),
  ).toHaveCount(0);
  await kim.goto(`/customers/${customer.id}`);
  await expect(kim.getByRole('heading', { level: 1 })).toHaveText(customer.name);
  await expect(kim.getByRole('main').getByRole('button', { name: /Edit|More actions/ })).toHaveCount(0);
  for (const path of ['/users', '/tokens', '/audit', link])
    expect((await kim.request.get(path)).status(), path).toBe(404);

  await admin.getByRole('button', { name: 'Kim de Wit' }).click();
  await expectAccessible(admin);
  await admin.getByRole('button', { name: 'More actions' }).click();
  await admin.getByRole('menuitem', { name: 'Disable' }).click();
  await admin.getByRole('alertdialog').getByRole('button', { name: 'Disable' }).click();
  await admin.getByRole('button', { name: 'Enable' }).waitFor();
  expect((await kim.request.get('/api/tenants')).status()).toBe(401);
});

test('a token is shown once, notes its use, and stops when revoked', async ({ signedInPage: page, request }) => {
  await page.goto('/tokens');
  await page.getByRole('button', { name: 'Nightly scans' }).waitFor();
  await page.getByRole('button', { name: 'New token' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Billing export');
  await page.getByRole('button', { name: 'Issue token' }).click();
  const token = await page.getByText(/^cv_/).innerText();
  await expectAccessible(page);
  const status = async () =>
    (await request.get('/api/tenants', { headers: { authorization: `Bearer ${token}` } })).status();
  expect(await status()).toBe(200);

  await page.reload();
  await expect(rowsOf(page, 'API tokens').filter({ hasText: 'Billing export' })).toContainText(/just now|ago/);
  await page.getByRole('button', { name: 'Billing export' }).click();
  await page.getByRole('button', { name: 'Revoke' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByRole('dialog')).toContainText('Revoked');
  expect(await status()).toBe(401);
});

test('the audit log is filtered in the address, shows before and after, and exports what it shows', async ({
  signedInPage: page,
  demo,
}) => {
  const { id, name } = await connectCustomer(demo);
  await send(demo, 'PATCH', `/api/tenants/${id}`, { name: `${name} Holding` });
  await page.goto(`/audit?tenant_profile_id=${id}`);
  await page.getByRole('button', { name: 'Customer added' }).waitFor();
  await page.getByRole('button', { name: 'What', exact: true }).click();
  await page.getByRole('option', { name: 'Customer changed' }).click();
  await expect(page).toHaveURL(/action=tenant.updated/);
  await expect(rowsOf(page, 'Audit log')).toHaveCount(1);

  await page.getByRole('table').getByRole('button', { name: 'Customer changed' }).click();
  await expect(rowsOf(page, 'Values').first().getByRole('cell')).toHaveText([name, `${name} Holding`]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Export' }).click();
  const { content } = await download(page.getByRole('menuitem', { name: 'CSV file' }));
  expect(content.toString().trim().split('\r\n').slice(1)).toEqual([expect.stringContaining('tenant.updated')]);
  await page.getByRole('button', { name: 'Export' }).click();
  const workbook = await download(page.getByRole('menuitem', { name: 'Excel workbook' }));
  expect(workbook.content.subarray(0, 2).toString()).toBe('PK');
});
