import { randomUUID } from 'node:crypto';
import { expectAccessible } from './fixtures/accessibility';
import { takeNewLink } from './fixtures/onboarding';
import { expect, test } from './support';

test.use({ timezoneId: 'Europe/Amsterdam' });

test('the one-time link makes the first admin, once', async ({ page, realProduct: { url, setupUrl } }) => {
  await page.goto(url);
  await expect(page.getByText('Nobody has an account yet')).toBeVisible();
  expect((await page.goto(`${url}/setup/wrong`))?.status()).toBe(404);

  await page.goto(setupUrl);
  await expect(page.getByLabel('Time zone')).toHaveValue('Europe/Amsterdam');
  await page.getByLabel('Your name').fill('Robin Visser');
  await page.getByLabel('Email').fill('robin@northwind.example');
  await page.getByLabel('Password').fill('too short');
  await page.getByLabel('Provider name').fill('Northwind IT');
  await page.getByRole('button', { name: 'Create account' }).click();

  await expect(page.getByLabel('Password')).toBeFocused();
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('Use at least 12 characters.');
  await expectAccessible(page);

  await page.getByLabel('Password').fill('long enough to be accepted');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByText('Start with your first customer')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('Northwind IT');
  await expect(page.getByRole('banner')).not.toContainText('Demo');
  await expectAccessible(page);

  // The first link outlives the empty page that it was made on. Without a platform app, it offers only the steps.
  await page.getByRole('button', { name: 'Add customer' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Acme');
  await page.getByLabel('Domain or tenant ID').fill(randomUUID());
  await page.getByRole('button', { name: 'Make the link' }).click();
  await page.waitForURL(/customers/);
  await page.goto(await takeNewLink(page));
  await expect(page.getByLabel('Application (client) ID')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Sign in with Microsoft' })).toBeHidden();
  await page.goto(`${url}/onboarding`);
  await expect(page.getByText('ONBOARDING_CLIENT_ID')).toBeVisible();

  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByLabel('Time zone')).toHaveValue('Europe/Amsterdam');
  await page.getByLabel('Provider name').fill('Northwind Managed Services');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByRole('banner')).toContainText('Northwind Managed Services');

  expect((await page.goto(setupUrl))?.status()).toBe(404);
});
