import { randomUUID } from 'node:crypto';
import { createCertificate } from '@/server/tenants/certificates';
import { controlClient } from '@/simulator/control-client';
import { connectCustomer } from './fixtures/customers';
import { openNewScan, rowsOf, scanStatus } from './fixtures/pages';
import { acmeTenant, hostOf } from './fixtures/tenant';
import { expect, test } from './support';

const fileOf = (name: string, buffer: Buffer) => ({ name, mimeType: 'text/plain', buffer });

test('a site list is previewed, and scanned without the rows that were not understood', async ({
  signedInPage: page,
  demo,
}) => {
  const { id, host } = await connectCustomer(demo);
  const rows = [
    'Name;URL',
    `Finance;${host}/sites/finance`,
    'Café;https://café.example/menu',
    `Again;${host}/sites/finance/Documents`,
  ];
  const notUnderstood = page.getByRole('list', { name: 'Rows that were not understood' });
  await openNewScan(page, id);
  await page.getByRole('radio', { name: 'Upload a list' }).click();

  await page.getByLabel('Site list').setInputFiles(fileOf('huge.csv', Buffer.alloc(20 * 1024 * 1024 + 1, 'x')));
  await expect(page.getByLabel('Site list')).toHaveAccessibleDescription(/larger than 20 MB/);

  await page.getByLabel('Site list').setInputFiles(fileOf('sites.csv', Buffer.from(rows.join('\r\n'))));
  await expect(page.getByRole('list', { name: 'Sites in the file' })).toHaveText(`${host}/sites/finance`);
  await expect(page.getByText('1 repeat counted once')).toBeVisible();
  await expect(notUnderstood).toContainText(/Row 3.*café/);

  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(notUnderstood).toContainText('cafÃ©');

  await page.getByRole('button', { name: 'Start scan' }).click();
  await expect(scanStatus(page)).toHaveText('Completed');
  await expect(page.getByText('Sites in sites.csv')).toBeVisible();
  await expect(page.getByText(/left out\. Row 3/)).toBeVisible();
  await expect(rowsOf(page, 'Deviations')).toHaveText([/budget/, /Audit/]);
});

test('a one-off scan takes pasted addresses, and names the line that is wrong', async ({
  signedInPage: page,
  demo,
}) => {
  const tenant = acmeTenant();
  const clientId = randomUUID();
  const { certificatePem, privateKeyPem } = await createCertificate();
  const addresses = page.getByLabel('Site addresses');
  const start = page.getByRole('button', { name: 'Start scan' });
  await controlClient(demo.simulator).putTenant(tenant);
  await controlClient(demo.simulator).putApp(tenant.tenantId, clientId, { certificate: certificatePem });

  await openNewScan(page);
  await start.click();
  await expect(page.getByRole('combobox', { name: 'Customer' })).toHaveAccessibleDescription(
    'Choose the customer to scan.',
  );

  await page.getByRole('radio', { name: 'One-off credentials' }).click();
  await page.getByLabel('Tenant ID').fill(tenant.tenantId);
  await page.getByLabel('Client ID').fill(clientId);
  await page.getByLabel('Certificate (PEM)', { exact: true }).fill(certificatePem);
  await page.getByLabel('Load from a file: Private key').setInputFiles(fileOf('key.pem', Buffer.from(privateKeyPem)));
  await expect(page.getByLabel('Private key (PEM)', { exact: true })).toHaveValue(/BEGIN PRIVATE KEY/);
  await page.getByRole('radio', { name: 'Paste addresses' }).click();
  await addresses.fill(`${hostOf(tenant)}/sites/hr\n\nhttps://intranet.example/hr`);
  await start.click();
  await expect(addresses).toHaveAccessibleDescription(/^Line 3: This is not a SharePoint Online address/);

  await addresses.fill(`${hostOf(tenant)}/sites/hr/SitePages/Home.aspx`);
  await start.click();
  await expect(scanStatus(page)).toHaveText('Completed');
  await expect(rowsOf(page, 'Deviations')).toHaveText([/contracts/, /handbook/]);
});
