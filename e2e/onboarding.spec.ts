import { permissionLabel, SCAN_PERMISSIONS } from '@/server/clients/permissions';
import { controlClient } from '@/simulator/control-client';
import { expectAccessible } from './fixtures/accessibility';
import { invitedCustomer } from './fixtures/customers';
import { heading, openAdminCentre, registerApp, signInToMicrosoft, takeNewLink } from './fixtures/onboarding';
import { customerTab, openNewScan, rowsOf } from './fixtures/pages';
import { acmeTenant, hostOf } from './fixtures/tenant';
import { expect, test } from './support';

test('one link and one sign-in lead to a first scan', async ({ signedInPage: page, demo, browser }) => {
  const tenant = acmeTenant();
  await controlClient(demo.simulator).putTenant({ ...tenant, behaviour: { replicationLag: 1 } });
  await rowsOf(page, 'Customers').getByRole('link').first().waitFor();
  await page.getByRole('link', { name: 'Onboarding', exact: true }).click();
  await expect(page.getByText('The automated route is on')).toBeVisible();
  await page.getByRole('button', { name: 'Add customer' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill(tenant.name);
  await page.getByLabel('Domain or tenant ID').fill(`${tenant.domain}.onmicrosoft.com`);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Make the link' }).click();
  const url = await takeNewLink(page);
  await expect(page.getByRole('heading', { name: 'Onboarding link' })).toBeVisible();

  const administrator = await browser.newPage();
  expect((await administrator.goto(url))?.status()).toBe(200);
  await expect(heading(administrator)).toHaveText(`Connect Microsoft 365 for ${tenant.name}`);
  await expect(administrator.getByText('Gives the app the permissions above.')).toBeVisible();
  await signInToMicrosoft(administrator, 'Gail Global');
  await expect(heading(administrator)).toHaveText(`${tenant.name} is connected`);
  await expect(administrator.getByText('Withdraw the consent for this sign-in · done')).toBeVisible();
  await administrator.close();

  await page.reload();
  await expect(page.getByText('All granted')).toBeVisible();
  await customerTab(page, 'Overview').click();
  await expect(rowsOf(page, 'Scans')).toContainText([/Whole tenant.*Completed/]);
});

test('after a refusal the steps by hand open, and another administrator resumes', async ({ page, demo }) => {
  const tenant = acmeTenant();
  const ownApps = async () => (await controlClient(demo.simulator).apps(tenant.tenantId)).filter((app) => !app.foreign);
  await page.goto((await invitedCustomer(demo, tenant)).url);
  await expect(page.getByLabel('Application (client) ID')).toBeHidden();
  await signInToMicrosoft(page, 'Cleo Cloud');

  await expect(page.getByText('The account’s role is not enough')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'The app exists already' })).toBeVisible();
  const clientId = await page.getByLabel('Application (client) ID').inputValue();
  await expectAccessible(page);

  await signInToMicrosoft(page, 'Gail Global');
  await expect(heading(page)).toHaveText(`${tenant.name} is connected`);
  expect(await ownApps()).toMatchObject([{ clientId }]);
});

test('the guided route names a missing permission, and carries on once it is granted', async ({ page, demo }) => {
  const tenant = acmeTenant();
  const forgotten = 'Microsoft Graph: User.Read.All';
  await page.goto((await invitedCustomer(demo, { ...tenant, behaviour: { maxCertificateDays: 100 } })).url);
  await page.getByRole('heading', { name: 'Or do it by hand' }).click();
  await expect(page.getByRole('button', { name: 'Check and connect' })).toBeEnabled();
  await page.getByRole('button', { name: 'Need a shorter lifetime?' }).click();
  await page.getByLabel('Valid for').selectOption('90');
  await page.getByRole('button', { name: 'Make a new certificate' }).click();
  await expect(page.getByRole('alertdialog')).toBeHidden();

  const entra = await openAdminCentre(page, demo, tenant);
  const granted = SCAN_PERMISSIONS.map(permissionLabel).filter((label) => label !== forgotten);
  const clientId = await registerApp(entra, page, granted);
  await page.getByLabel('Application (client) ID').fill(clientId);
  await expect(page.getByRole('link', { name: 'API permissions' })).toHaveAttribute('href', new RegExp(`${clientId}$`));
  await page.getByRole('button', { name: 'Check and connect' }).click();
  await expect(page.getByLabel('Directory (tenant) ID')).toBeFocused();
  await page.getByLabel('Directory (tenant) ID').fill(tenant.tenantId);
  await page.keyboard.press('Enter');
  const missing = page.getByRole('status').filter({ hasText: 'still missing' });
  await expect(missing.getByRole('listitem')).toHaveText([forgotten]);

  await entra.getByLabel(forgotten).check();
  await entra.getByRole('button', { name: 'Save and grant admin consent' }).click();
  await expect(heading(page)).toHaveText(`${tenant.name} is connected`);
});

test('every page says that only the selected sites are covered', async ({ signedInPage: page, demo }) => {
  const tenant = acmeTenant();
  const site = `${hostOf(tenant)}/sites/finance`;
  const link = await invitedCustomer(demo, tenant, { selected_sites: [site], take_access: true });
  await page.goto(link.url);
  await expect(page.getByRole('list', { name: 'Selected sites' })).toHaveText(site);
  await signInToMicrosoft(page, 'Gail Global');
  await expect(heading(page)).toHaveText(`${tenant.name} is connected`);

  const expectSaid = async (words: string) => {
    await expect(page.getByRole('main')).toContainText(words);
    await expect(page.getByRole('main')).not.toContainText(/whole tenant/i);
  };
  await page.goto(`/customers/${link.tenant_profile_id}/settings`);
  await expect(page.getByRole('heading', { name: 'Take-access app' })).toBeVisible();
  await customerTab(page, 'Overview').click();
  await expect(rowsOf(page, 'Scans')).toContainText([/Selected sites only.*Completed/]);
  await expectSaid('Only this site is covered');
  await rowsOf(page, 'Scans').getByRole('link').click();
  await expectSaid('Only selected sites were covered');
  await openNewScan(page, link.tenant_profile_id);
  await expectSaid('Only this site is covered');
  for (const path of [`/customers?q=${tenant.tenantId}`, `/scans?tenant_profile_id=${link.tenant_profile_id}`]) {
    await page.goto(path);
    await expectSaid('Selected sites only');
  }
});

test('a revoked link is as absent as a wrong one', async ({ signedInPage: page, demo }) => {
  const { name, url } = await invitedCustomer(demo, acmeTenant());
  await page.goto('/onboarding');
  await page.getByRole('button', { name }).click();
  await page.getByRole('button', { name: 'Revoke link' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Revoke link' }).click();
  await expect(page.getByRole('dialog', { name })).toContainText('Revoked');
  await expectAccessible(page);

  for (const address of [url, '/onboard/wrong']) {
    expect((await page.goto(address))?.status()).toBe(404);
    await expect(heading(page)).toHaveText('This link does not work');
  }
});
