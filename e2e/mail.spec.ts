import { openMailTo } from './fixtures/outbox';
import { expect, test } from './support';

test('an admin checks the mail settings, and finds a test mail in the outbox', async ({ signedInPage: page }) => {
  const address = 'mail-test@lighthouse.example';
  const outcome = page.getByRole('main').getByRole('status');
  await page.goto('/settings/mail');
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  await expect(outcome.filter({ hasText: 'The app can sign in' })).toContainText('Mail.Send and Mail.ReadWrite');

  await page.getByLabel('Send a test to').fill(address);
  await page.getByRole('button', { name: 'Send a test mail' }).click();
  await expect(outcome.filter({ hasText: 'Exchange accepted the test mail' })).toContainText(address);
  await expect(page.getByRole('row').filter({ hasText: address })).toContainText('Sent');

  const { page: outbox, subject, body } = await openMailTo(page, address);
  await expect(subject).toHaveText('Test mail from Clearview');
  await expect(outbox.getByRole('definition')).toContainText(['Lighthouse IT', address, 'service@lighthouse.example']);
  await expect(body).toContainText('Mail works');

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(outcome.filter({ hasText: /The app can sign in|Exchange accepted/ })).toHaveCount(0);
});
