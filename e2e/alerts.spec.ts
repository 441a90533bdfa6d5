import { answerWith, RECEIVER_PATH, startReceiver } from '@/server/testing/receiver';
import { expectAccessible } from './fixtures/accessibility';
import { rowsOf } from './fixtures/pages';
import { expect, test } from './support';

test('an admin adds a webhook, sees its test fail, and sends it again', async ({ signedInPage: page }) => {
  using receiver = await startReceiver();
  receiver.answer = answerWith(404);
  await page.goto('/alerts');
  await expect(rowsOf(page, 'Deliveries').filter({ hasText: 'Service desk' }).first()).toContainText('Delivered');

  await page.getByRole('button', { name: 'Add a destination' }).click();
  await page.getByLabel('Name').fill('Pager');
  await page.getByRole('radio', { name: 'Signed JSON' }).click();
  await page.getByLabel('Address').fill('pager');
  await page.getByRole('button', { name: 'Add destination' }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('must be a whole address');
  await expectAccessible(page);
  await page.getByLabel('Address').fill(receiver.address);
  await page.getByRole('button', { name: 'Add destination' }).click();
  await expect(page.getByRole('dialog', { name: 'Signing secret' })).toContainText('whsec_');
  await page.getByRole('button', { name: 'Done' }).click();

  const webhook = page.getByRole('dialog', { name: 'Pager' });
  await webhook.getByRole('button', { name: 'Send a test' }).click();
  await expect(webhook).toContainText('The receiver answered HTTP 404');
  await expect(page.locator('nav a[href="/alerts"]')).toContainText('1 destination is failing');
  await expect(page.locator('body')).not.toContainText(RECEIVER_PATH);
  await expectAccessible(page);

  receiver.answer = answerWith(200);
  await webhook.getByRole('button', { name: 'Test message' }).click();
  const delivery = page.getByRole('dialog', { name: 'Test message' });
  await delivery.getByRole('button', { name: 'Send again' }).click();
  await expect(delivery).toContainText('Delivered');
  expect(receiver.requests.map(({ body }) => JSON.parse(body).type)).toEqual(['webhook.test', 'webhook.test']);

  await delivery.getByRole('button', { name: 'Close' }).click();
  await expect(webhook).not.toContainText('Failing');
  await webhook.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Delete destination' }).click();
  await expect(rowsOf(page, 'Destinations')).toHaveText([/On call/, /Service desk/]);
});
