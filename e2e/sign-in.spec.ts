import { send } from './fixtures/customers';
import { openMailTo } from './fixtures/outbox';
import { choosePassword, invite } from './fixtures/people';
import { expect, test } from './support';

test('a wrong password is refused, and the right one leads to the page that was asked for', async ({ page, demo }) => {
  await page.goto('/scans?status=failed');
  await page.getByLabel('Email').fill(demo.email);
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Sign in' }).click();

  await expect(page.getByRole('main').getByRole('alert')).toContainText('do not match an account');
  await expect(page.getByLabel('Email')).toHaveValue(demo.email);

  await page.getByLabel('Password').fill(demo.password);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/scans?status=failed');
});

test('a forgotten password is reset through the link in a mail', async ({ signedInPage: admin, browser, demo }) => {
  const { email, link } = await invite(demo, 'Forgetful Finn');
  await send(demo, 'POST', '/api/account/redeem-link', {
    secret: link.url.split('/').at(-1),
    password: 'soon to be forgotten',
  });

  await using elsewhere = await browser.newContext({ baseURL: demo.url });
  const finn = await elsewhere.newPage();
  await finn.goto('/sign-in');
  await finn.getByRole('link', { name: 'Forgot your password?' }).click();
  await finn.getByRole('heading', { name: 'Reset your password' }).waitFor();
  await finn.getByLabel('Email').fill(email);
  await finn.getByRole('button', { name: 'Mail me a link' }).click();
  await expect(finn.getByRole('status')).toContainText('Look in your mailbox');

  const { body } = await openMailTo(admin, email);
  await choosePassword(
    finn,
    String(await body.getByRole('link', { name: 'Choose a new password' }).getAttribute('href')),
  );
  await expect(finn).toHaveURL('/');
});

test('the theme survives a reload, and signing out ends the session', async ({ signedInPage: page }) => {
  const customers = page.getByRole('table', { name: 'Customers' }).getByRole('link').first();
  const account = page.getByRole('button', { name: 'Account and theme' });
  await customers.waitFor();
  await account.click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');

  const reloaded = await page.reload();
  expect(await reloaded?.text()).toContain('data-theme="dark"');

  await customers.waitFor();
  await account.click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/sign-in');
  expect((await page.request.get('/api/tenants')).status()).toBe(401);
});

test('a session that ends while a page is open leads to sign-in', async ({ signedInPage: page }) => {
  await page.goto('/settings');
  // Not before the click, or a request that the page makes by itself could notice first.
  await page.route('/api/settings', async (route) => {
    await page.context().clearCookies();
    await route.fulfill({ response: await route.fetch() });
  });
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page).toHaveURL('/sign-in?next=%2Fsettings');
});
