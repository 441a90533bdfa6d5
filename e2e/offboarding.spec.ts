import { controlClient } from '@/simulator/control-client';
import { expectAccessible } from './fixtures/accessibility';
import { connectCustomer } from './fixtures/customers';
import { heading, openAdminCentre, signInToMicrosoft, takeNewLink } from './fixtures/onboarding';
import { acmeTenant } from './fixtures/tenant';
import { expect, test } from './support';

test('deleting offers offboarding, a sign-in removes the app, and erasing takes the name', async ({
  signedInPage: page,
  demo,
}) => {
  const tenant = acmeTenant();
  const { id, name, clientId } = await connectCustomer(demo, tenant);
  await page.goto(`/customers/${id}`);
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Delete customer' }).click();
  await page.getByRole('button', { name: 'Offboard first' }).click();
  await expect(page.getByRole('alertdialog', { name: `Offboard ${name}?` })).toContainText(clientId);
  await page.getByRole('button', { name: 'Make the offboarding link' }).click();

  await page.goto(await takeNewLink(page));
  await expect(page.getByRole('main')).toContainText(clientId);
  await signInToMicrosoft(page, 'Gail Global');
  await expect(heading(page)).toHaveText(`${name} is disconnected`);
  expect(await controlClient(demo.simulator).apps(tenant.tenantId)).toContainEqual(
    expect.objectContaining({ clientId, deleted: true }),
  );

  await page.goto(`/customers/${id}`);
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Erase all data' }).click();
  const confirmation = page.getByLabel('Type the customer’s name');
  await confirmation.fill('Acme');
  await page.keyboard.press('Enter');
  await expect(confirmation).toHaveAccessibleDescription(/not the customer's name/);
  await confirmation.fill(name);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/customers');
});

test('removal by hand counts only once the app is gone', async ({ signedInPage: page, demo }) => {
  const tenant = acmeTenant();
  const { id, name } = await connectCustomer(demo, tenant);
  await page.goto(`/customers/${id}`);
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Offboard' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Make the offboarding link' }).click();

  await page.goto(await takeNewLink(page));
  await page.getByRole('heading', { name: 'Or do it by hand' }).click();
  await page.getByRole('button', { name: 'I have removed it' }).click();
  await expect(page.getByText('is still there')).toBeVisible();
  await (await openAdminCentre(page, demo, tenant)).getByRole('button', { name: /^Delete/ }).click();
  await expect(heading(page)).toHaveText(`${name} is disconnected`);
  await expectAccessible(page);
});
