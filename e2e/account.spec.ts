import type { Page } from 'playwright/test';
import { expectAccessible } from './fixtures/accessibility';
import { send } from './fixtures/customers';
import { choosePassword, enrol, invite, newEmail, PASSWORD } from './fixtures/people';
import { expect, test } from './support';

const accountButton = (page: Page) => page.getByRole('button', { name: 'Account and theme' });
const alertOf = (page: Page) => page.getByRole('main').getByRole('alert');

/** Leaves the page first, or its next request would be refused and send it to the sign-in by itself. */
async function becomeAnonymous(page: Page) {
  await page.goto('about:blank');
  await page.context().clearCookies();
}

async function enterPassword(page: Page, email: string, password = PASSWORD) {
  await becomeAnonymous(page);
  await page.goto('/sign-in');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

async function enterCode(page: Page, code = '') {
  await page.getByLabel('Code').fill(code);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

async function continueWithMicrosoft(page: Page, account: string) {
  await page.getByRole('button', { name: 'Continue with Microsoft' }).click();
  await page.getByRole('button', { name: account }).click();
}

test('two-step sign-in takes a code from the app, or a recovery code once', async ({ page, demo }) => {
  const { email, link } = await invite(demo, 'Tess Two-step');
  await page.goto(link.url);
  await expectAccessible(page);
  await choosePassword(page, link.url);
  await page.goto('/account');
  await page.getByRole('button', { name: 'Set up' }).click();
  const { app, recoveryCodes } = await enrol(page, () => expectAccessible(page));
  await expect(page.getByText('10 recovery codes left')).toBeVisible();

  await enterPassword(page, email);
  await enterCode(page, recoveryCodes[0]);
  await expect(accountButton(page)).toContainText('Tess');

  await enterPassword(page, email);
  await enterCode(page, recoveryCodes[0]);
  await expect(alertOf(page)).toContainText('has been used');
  // The present code may be the one that turned it on.
  await enterCode(page, app.generate({ timestamp: Date.now() + 30_000 }));
  await expect(accountButton(page)).toContainText('Tess');
});

test('where it is required, nothing else works until it is set up', async ({ signedInPage: page, demo }) => {
  try {
    await page.goto('/settings');
    await expect(page.getByRole('button', { name: 'Save changes' })).toBeEnabled();
    await page.getByLabel('Require two-step sign-in').check();
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(page).toHaveURL('/two-step');

    await choosePassword(page, (await invite(demo, 'Finn Forced')).link.url);
    await expect(page).toHaveURL('/two-step');
    expect((await page.request.get('/api/tenants')).status()).toBe(403);
    await expectAccessible(page);
    await enrol(page);
    await expect(accountButton(page)).toContainText('Finn');
  } finally {
    await send(demo, 'PATCH', '/api/settings', { require_second_factor: false });
  }
});

test('a Microsoft account signs in only once an invitation or its owner has linked it', async ({ page, demo }) => {
  // The demo has a user with this very address, which must count for nothing.
  await page.goto('/sign-in');
  await continueWithMicrosoft(page, 'sam.okafor@');
  await expect(alertOf(page)).toContainText('not linked');
  await continueWithMicrosoft(page, 'alex.morgan@');
  await expect(accountButton(page)).toContainText('Alex Morgan');

  await becomeAnonymous(page);
  await page.goto((await invite(demo, 'Ivy Invited')).link.url);
  await continueWithMicrosoft(page, 'mei.tanaka@');
  await expect(accountButton(page)).toContainText('Ivy');

  await choosePassword(page, (await invite(demo, 'Lars Linker')).link.url);
  await page.goto('/account');
  await page.getByRole('button', { name: 'Link', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Current password').fill(PASSWORD);
  await continueWithMicrosoft(page, 'robin.castell@');
  await page.getByRole('button', { name: 'Unlink' }).waitFor();

  await becomeAnonymous(page);
  await page.goto('/scans');
  await continueWithMicrosoft(page, 'robin.castell@');
  await expect(accountButton(page)).toContainText('Lars');
  await expect(page).toHaveURL('/scans');
});

test('guessing a password ends in 429, and other sites can start nothing', async ({ page, request }) => {
  const email = newEmail();
  const { csrfToken } = await (await request.get('/api/auth/csrf')).json();
  const guess = (form: Record<string, string>) =>
    request.post('/api/auth/callback/credentials', { form: { email, password: 'a guess', ...form }, maxRedirects: 0 });
  expect((await guess({})).headers().location).toContain('MissingCSRF');
  for (let round = 0; round < 10; round++) expect((await guess({ csrfToken })).status()).toBe(400);
  const refused = await guess({ csrfToken });
  expect([refused.status(), refused.headers()['retry-after']]).toEqual([429, expect.stringMatching(/^\d+$/)]);
  await enterPassword(page, email);
  await expect(alertOf(page)).toContainText('Too many wrong passwords');

  const foreign = await request.post('/api/auth/microsoft', {
    form: { next: '/' },
    headers: { 'sec-fetch-site': 'cross-site' },
  });
  expect(foreign.status()).toBe(403);
  const policy = (await request.get('/sign-in')).headers()['content-security-policy'];
  expect(policy).toMatch(/script-src 'nonce-[\w-]+' 'strict-dynamic';/);
});
