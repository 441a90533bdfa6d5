import { randomUUID, X509Certificate } from 'node:crypto';
import type { Locator } from 'playwright/test';
import { controlClient } from '@/simulator/control-client';
import { connectCustomer } from './fixtures/customers';
import { download, rowsOf } from './fixtures/pages';
import { acmeTenant } from './fixtures/tenant';
import { expect, test } from './support';

async function downloadCertificate(credential: Locator) {
  const certificate = new X509Certificate(
    (await download(credential.getByRole('link', { name: 'Download .cer' }))).content,
  );
  const thumbprint = certificate.fingerprint.replaceAll(':', '');
  await expect(credential).toContainText(thumbprint);
  return { certificate: certificate.toString(), thumbprint };
}

test('a customer is added, connected, given a new certificate, renamed and deleted', async ({
  signedInPage: page,
  demo,
}) => {
  const simulator = controlClient(demo.simulator);
  const tenant = acmeTenant();
  const clientId = randomUUID();
  const dialog = page.getByRole('dialog');
  const inUse = page.getByRole('region', { name: 'Credential in use' });
  const pending = page.getByRole('region', { name: 'Pending certificate' });
  const testConnection = () => page.getByRole('button', { name: 'Test connection' }).click();
  await simulator.putTenant(tenant);

  await test.step('a mistake shows in place, and the rest stays', async () => {
    await page.goto('/customers');
    await rowsOf(page, 'Customers').getByRole('link').first().waitFor();
    await page.getByRole('button', { name: 'Add customer' }).click();
    await dialog.getByLabel('Name').fill(tenant.name);
    await dialog.getByRole('button', { name: 'Enter IDs by hand' }).click();
    await dialog.getByLabel('Tenant ID').fill('acme.example');
    await dialog.getByLabel('Client ID').fill(clientId);
    await page.keyboard.press('Enter');
    await expect(dialog.getByLabel('Tenant ID')).toBeFocused();
    await expect(dialog.getByLabel('Tenant ID')).toHaveAccessibleDescription(/must be an id/);
    await dialog.getByLabel('Tenant ID').fill(tenant.tenantId);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(tenant.name);
  });

  await test.step('the test fails until Entra has the certificate', async () => {
    await page.goto(page.url().replace('/settings', ''));
    await expect(page).toHaveURL(/\/settings$/);
    await expect(page.getByText('Sites.FullControl.All', { exact: true })).toBeVisible();
    await page.getByRole('button', { name: 'Generate certificate' }).click();
    const { certificate } = await downloadCertificate(inUse);
    await testConnection();
    await expect(page.getByText('Sign-in to Entra: failed')).toBeVisible();
    await expect(page.getByText('SharePoint: not tried')).toBeVisible();

    await simulator.putApp(tenant.tenantId, clientId, { certificate });
    await testConnection();
    await expect(page.getByText('The connection works')).toBeVisible();
  });

  await test.step('a second certificate waits until Entra accepts it', async () => {
    await page.getByRole('button', { name: 'Generate certificate' }).click();
    const { certificate, thumbprint } = await downloadCertificate(pending);
    await expect(inUse).not.toContainText(thumbprint);
    await simulator.putApp(tenant.tenantId, clientId, { certificate });
    await testConnection();
    await expect(inUse).toContainText(thumbprint);
    await expect(pending).toBeHidden();
    await expect(page.getByText('The connection works')).toBeVisible();
  });

  await test.step('rename and delete', async () => {
    await page.getByRole('button', { name: 'Edit' }).click();
    await dialog.getByLabel('Name').fill(`${tenant.name} Ltd`);
    await dialog.getByRole('button', { name: 'Save changes' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${tenant.name} Ltd`);

    const address = page.url();
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Delete customer' }).click();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete customer' }).click();
    await expect(page).toHaveURL('/customers');
    await page.goto(address);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is nothing at this address');
  });
});

test('a client secret comes with its warning, and is never shown again', async ({ signedInPage: page, demo }) => {
  const secret = randomUUID();
  await page.goto(`/customers/${(await connectCustomer(demo)).id}/settings`);
  await page.getByRole('button', { name: 'Use a secret' }).click();
  await expect(page.getByRole('dialog')).toContainText('erases this customer’s certificate');
  await page.getByRole('dialog').getByLabel('Client secret').fill(secret);
  await page.getByRole('button', { name: 'Save secret' }).click();

  await expect(page.getByRole('region', { name: 'Credential in use' })).toContainText('but SharePoint does not');
  expect(await page.content()).not.toContain(secret);
});
