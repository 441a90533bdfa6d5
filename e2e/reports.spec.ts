import type { Page } from 'playwright/test';
import type { OperationOutput } from '@/server/api/handlers';
import type { DemoDetails } from '@/server/cli/demo-file';
import { controlClient } from '@/simulator/control-client';
import { recipientsOf } from '@/simulator/mail/message';
import { PROVIDER_MAILBOX } from '@/simulator/samples/provider';
import { expectAccessible } from './fixtures/accessibility';
import { connectCustomer, scannedCustomer, send } from './fixtures/customers';
import { openMailTo } from './fixtures/outbox';
import { customerTab, download, rowsOf } from './fixtures/pages';
import { choosePassword, newEmail } from './fixtures/people';
import { createReport, daysAroundToday } from './fixtures/reports';
import { expect, test } from './support';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"><path d="M0 0H30V10Z" fill="#7c2d12"/></svg>';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function addCustomer(page: Page, name: string) {
  await button(page, 'Add a customer').click();
  await page.getByRole('combobox', { name: 'Find a customer' }).fill(name);
  await page.getByRole('option', { name }).click();
}

async function mailsTo(demo: DemoDetails, address: string) {
  const mails = await controlClient(demo.simulator).mail();
  return mails.filter(({ message }) => recipientsOf(message).includes(address));
}

test('a branded report is scheduled, sent, and found in the outbox', async ({ signedInPage: page, demo }) => {
  const customer = await scannedCustomer(demo);
  const director = `director@${customer.id}.example`;

  const { logo: _, ...branding } = await send<OperationOutput<'getBranding'>>(demo, 'GET', '/api/branding');
  await using _restored = { [Symbol.asyncDispose]: () => send<void>(demo, 'PATCH', '/api/branding', branding) };

  await page.goto('/settings/branding');
  await page
    .getByLabel('Logo')
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) });
  await expect(page.getByText('Logo saved')).toBeVisible();
  await page.getByLabel('Company name').fill('Beacon & Co');
  await page.getByLabel('Colour', { exact: true }).fill('7c2d12');
  await page.getByLabel('Footer text').fill('Beacon, <b>Pier 9</b>');
  await button(page, 'Save changes').click();
  await expect(page.getByText('Branding saved')).toBeVisible();

  await page.goto(`/customers/${customer.id}`);
  await customerTab(page, 'Reports').click();
  await page.getByRole('link', { name: 'New report' }).click();
  await expect(page.getByRole('combobox', { name: 'Customer', exact: true })).toHaveText(customer.name);
  await page.getByLabel('Language').selectOption('Dutch');
  await expect(page.getByLabel('Name')).toHaveValue('Beveiligingsrapport Microsoft 365');
  const periods = page.getByLabel('Covers');
  await expect(periods.locator('optgroup')).toHaveCount(3);
  await expect(periods.locator('option')).toHaveText(Array(15).fill(/ · .*\d{4}$/));
  await periods.selectOption('last_quarter');
  await page.getByLabel('Send on a schedule').check();
  await page.getByLabel('How often').selectOption('Quarterly');
  await page.getByLabel('On the').selectOption('last day');
  await expect(page.getByText(/^Next: 3[01] (Jan|Apr|Jul|Oct) .*, covering /)).toBeVisible();
  const recipients = page.getByRole('textbox', { name: 'Recipients' });
  await recipients.fill(`${director}; office.acme.example`);
  await button(page, 'Create report').click();
  await expect(recipients).toHaveAccessibleDescription('"office.acme.example" is not a mail address.');
  await recipients.fill(`${director}; office@acme.example\nboard@acme.example,`);
  await button(page, 'Create report').click();

  await expect(page.getByText('Quarterly on the last day at 08:00')).toBeVisible();
  await expect(page.getByText(`${director}, office@acme.example, board@acme.example`)).toBeVisible();
  await button(page, 'Send now').click();
  await button(page, 'Send').click();
  await expect(rowsOf(page, 'History')).toHaveText([/Mail sent by hand.*Sent/]);

  const mail = await openMailTo(page, director);
  await expect(mail.subject).toContainText('Beveiligingsrapport Microsoft 365');
  await expect(mail.body).toContainText(customer.name);
  await expect(mail.body).toContainText('Beacon & Co');
  await expect(mail.body).toContainText('Beacon, <b>Pier 9</b>');
  const logo = mail.body.locator('img');
  await expect.poll(() => logo.evaluate((image: HTMLImageElement) => image.naturalWidth / image.naturalHeight)).toBe(3);
  expect(await mail.body.innerHTML()).toContain('#7c2d12');
  const attached = await download(mail.attachments);
  expect(attached.name).toMatch(/_\d{4}-\d\d-01_\d{4}-\d\d-3[01]\.pdf$/);
  expect(attached.content.toString('latin1')).toMatch(/^%PDF-/);
  const kept = await download(rowsOf(page, 'History').getByRole('link', { name: /^Download/ }));
  expect(kept.content.equals(attached.content)).toBe(true);

  await page.goto(`/reports?q=${director}`);
  await expect(rowsOf(page, 'Reports')).toHaveText([/Last quarter.*3[01] (Jan|Apr|Jul|Oct) .*Sent/]);
  await button(page, 'Last quarter').click();
  await expect(page.getByRole('dialog')).toContainText(/Today that is 1 .*The latest whole calendar quarter/);
});

test('a report is previewed, made in every format, edited, copied and deleted', async ({
  signedInPage: page,
  demo,
}) => {
  const [customer, other] = await Promise.all([scannedCustomer(demo), connectCustomer(demo)]);
  const { id } = await createReport(demo, {
    name: `Review of ${customer.name}`,
    tenant_profile_id: customer.id,
    ...daysAroundToday(),
    schedule_enabled: true,
    schedule_recipients: 'director@acme.example',
  });
  const dialog = page.getByRole('dialog');

  await page.goto(`/reports/${id}`);
  const cover = page.getByRole('figure', { name: /^Page 1 of/ });
  await expect(cover).toContainText(customer.name);
  await expect.poll(() => cover.locator('canvas').evaluate(countColours)).toBeGreaterThan(10);
  await expect(page.getByRole('figure').filter({ hasText: 'budget.xlsx' }).first()).toBeAttached();

  await page.getByRole('tab', { name: 'Rows' }).click();
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveText([/\/sites\/locked: /]);
  await rowsOf(page, 'Rows').filter({ hasText: 'budget.xlsx' }).getByRole('button').click();
  await expect(dialog).toContainText('Critical');
  await page.keyboard.press('Escape');

  await button(page, 'Generate').click();
  const formats = [
    ['PDF', '.pdf', '%PDF-'],
    ['HTML file', '.html', 'budget.xlsx'],
    ['Excel workbook', '.xlsx', 'xl/workbook.xml'],
    ['CSV file', '_incomplete.csv', 'budget.xlsx'],
  ] as const;
  for (const [format, ending, held] of formats) {
    await dialog.getByRole('radio', { name: format }).click();
    await dialog.getByRole('button', { name: 'Generate' }).click();
    const file = await download(dialog.getByRole('link', { name: 'Download' }));
    expect(file.name.slice(-ending.length)).toBe(ending);
    expect(file.content.includes(held)).toBe(true);
    await button(page, 'Another format').click();
  }
  await button(page, 'Cancel').click();
  await page.getByRole('tab', { name: 'History' }).click();
  await expect(rowsOf(page, 'History')).toContainText(formats.map(([format]) => format).toReversed());
  await button(page, 'CSV file').click();
  await expect(dialog).toContainText('_incomplete.csv');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Last day').fill('2020-01-01');
  await button(page, 'Save changes').click();
  await expect(page.getByLabel('Last day')).toHaveAccessibleDescription('The last day cannot lie before the first.');
  await button(page, 'Previous year').click();
  await page.getByLabel('Appendix').uncheck();
  await button(page, 'Save changes').click();
  await expect(page.getByRole('definition').filter({ hasText: /^1 Jan\s–\s31 Dec/ })).toBeVisible();
  await expect(cover).toContainText('31 December');

  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Copy to other customers' }).click();
  const copyName = dialog.getByLabel('Name of the copies');
  await expect(copyName).toHaveValue('Microsoft 365 security report');
  await copyName.fill(`Like ${customer.name}`);
  await expect(dialog.getByRole('status')).toContainText(`Other customers would read about ${customer.name}`);
  await copyName.fill('Yearly review');
  await dialog.getByRole('searchbox').fill(other.name);
  await button(page, 'Select all 1').click();
  await expect(dialog.getByRole('checkbox', { name: other.name })).toBeChecked();
  await expectAccessible(page);
  await button(page, 'Make 1 copy').click();
  await dialog.getByRole('link', { name: 'Add recipients' }).click();
  await expect(page.getByRole('textbox', { name: 'Customer' })).toHaveValue(other.name);
  await expect(page.getByLabel('Name')).toHaveValue('Yearly review');
  await expect(page.getByRole('textbox', { name: 'Recipients' })).toBeEmpty();
  await expect(page.getByLabel('Send on a schedule')).not.toBeChecked();
  await expect(page.getByLabel('Appendix')).not.toBeChecked();

  await page.goto(`/customers/${other.id}/reports`);
  await page.getByRole('button', { name: /^Actions for/ }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button(page, 'Delete report').click();
  await expect(page.getByText('No reports on this customer yet')).toBeVisible();
});

test('a report on several customers is held back from outsiders, and a lost answer waits for a person', async ({
  signedInPage: page,
  demo,
  browser,
}) => {
  const [first, second] = await Promise.all([connectCustomer(demo), connectCustomer(demo)]);
  const auditor = `auditor@${first.id}.example`;

  await page.goto('/reports/new');
  await expect(button(page, 'Create report')).toBeEnabled();
  await page.getByRole('radio', { name: 'Several customers' }).click();
  for (const { name } of [first, second]) await addCustomer(page, name);
  await page.getByLabel('Name').fill('Holding overview');
  await page.getByRole('textbox', { name: 'Recipients' }).fill(`${auditor}, desk@lighthouse.example`);
  await button(page, 'Create report').click();
  const warning = page.getByRole('alert').filter({ hasText: 'One customer could see another’s findings' });
  await expect(warning).toContainText(`outside your company, to ${auditor}. `);
  await warning.getByRole('checkbox').check();
  await button(page, 'Create report').click();
  await expect(page.getByText(`Outside your company: ${auditor}`)).toBeVisible();
  const sharedReport = page.url();

  const own = await createReport(demo, { name: 'Own report', tenant_profile_id: first.id });
  await controlClient(demo.simulator).putMailFaults(PROVIDER_MAILBOX, ['hang-up']);
  await send(demo, 'POST', `/api/reports/${own.id}/send`, { recipients: auditor });
  await page.goto('/');
  const failure = page.getByRole('listitem').filter({ hasText: `${first.name} · Own report` });
  await expect(failure).toContainText('The outcome is unclear');
  expect(await mailsTo(demo, auditor)).toHaveLength(1);

  const { link } = await send<OperationOutput<'inviteUser'>>(demo, 'POST', '/api/users', {
    name: 'Customer’s contact',
    email: newEmail(),
    role: 'viewer',
    tenant_profile_ids: [first.id],
  });
  await using elsewhere = await browser.newContext({ baseURL: demo.url });
  const contact = await elsewhere.newPage();
  await choosePassword(contact, link.url);
  await contact.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Reports' }).click();
  await expect(rowsOf(contact, 'Reports')).toHaveText([/^Own report/]);
  await rowsOf(contact, 'Reports').getByRole('link').click();
  await expect(rowsOf(contact, 'History')).toHaveText([/Unclear/]);
  await expect(contact.getByText('needs attention')).toBeHidden();
  await expect(contact.getByRole('button', { name: /^(Send now|Generate|Retry|Dismiss)$/ })).toHaveCount(0);
  await contact.goto(sharedReport);
  await expect(contact.getByText('There is nothing at this address')).toBeVisible();

  await failure.getByRole('button', { name: 'Retry' }).click();
  await button(page, 'Send again').click();
  await expect(page.getByText('Tick this to send it again.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Send it again, even if it then arrives twice').check();
  await button(page, 'Send again').click();
  await expect(page.getByText('The report is on its way.')).toBeVisible();
  await expect(failure).toBeHidden();
  await page.goto(`/reports/${own.id}?tab=history`);
  await expect(rowsOf(page, 'History')).toHaveText([/Sent/, /Unclear.*Dealt with by/]);
  expect(await mailsTo(demo, auditor)).toHaveLength(2);
});

/** Runs in the page. A canvas on which nothing was drawn has one. */
function countColours(canvas: HTMLCanvasElement) {
  const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data;
  return new Set(pixels && new Uint32Array(pixels.buffer)).size;
}
