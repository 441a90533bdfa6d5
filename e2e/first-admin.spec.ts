import { expectAccessible } from './fixtures/accessibility';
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

  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByLabel('Time zone')).toHaveValue('Europe/Amsterdam');
  await page.getByLabel('Provider name').fill('Northwind Managed Services');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByRole('banner')).toContainText('Northwind Managed Services');

  expect((await page.goto(setupUrl))?.status()).toBe(404);
});
