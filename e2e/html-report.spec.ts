import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { BrowserContext } from 'playwright/test';
import type { OperationOutput } from '@/server/api/handlers';
import { SCRIPT } from '@/server/reports/html/script';
import { expectAccessible } from './fixtures/accessibility';
import { scannedCustomer, send } from './fixtures/customers';
import { download } from './fixtures/pages';
import { MARKUP_NAME } from './fixtures/tenant';
import { expect, test } from './support';

/** Opens a file from the disk, and notes every request and error after that. */
async function openOffline(context: BrowserContext, name: string, content: Buffer) {
  const path = test.info().outputPath(name);
  await writeFile(path, content);
  await context.setOffline(true);
  const page = await context.newPage();
  const noise: string[] = [];
  page.on('request', (request) => /^(file|data):/.test(request.url()) || noise.push(request.url()));
  page.on('pageerror', (error) => noise.push(error.message));
  await page.goto(pathToFileURL(path).href);
  return { page, noise };
}

test('a report and a person’s access open offline, and their groups work with and without scripts', async ({
  signedInPage: portal,
  demo,
  context,
  browser,
}) => {
  const { id } = await scannedCustomer(demo);
  const report = await send<OperationOutput<'createReport'>>(demo, 'POST', '/api/reports', {
    name: 'Access review',
    tenant_profile_id: id,
    period_start: '2020-01-01',
    period_end: '2099-12-31',
  });
  type Run = OperationOutput<'generateReport'>;
  const run = await send<Run>(demo, 'POST', `/api/reports/${report.id}/generate`, { format: 'html' });
  await expect.poll(async () => (await send<Run>(demo, 'GET', `/api/report-runs/${run.id}`)).status).toBe('ready');
  const reportFile = await (await portal.request.get(`/api/report-runs/${run.id}/file`)).body();

  await portal.goto(`/customers/${id}/access?user=audit@partner.example`);
  await portal.getByRole('button', { name: 'Export' }).click();
  const personFile = await download(portal.getByRole('menuitem', { name: 'In Dutch' }));
  await portal.close();

  const { page, noise } = await openOffline(context, 'report.html', reportFile);
  const rights = page.locator('#sharepoint-rights');
  const member = rights.getByText('Gus Guest');
  await expect(rights).toContainText('4 rows before, 3 after');
  await expect(member).toBeHidden();
  await rights.getByText(MARKUP_NAME).click();
  await expect(member).toBeVisible();
  await page.getByRole('button', { name: 'Collapse all' }).click();
  await expect(rights.getByRole('row')).toHaveCount(0);
  await page.getByRole('button', { name: 'Expand all' }).click();
  await expect(member).toBeVisible();
  await expectAccessible(page, /Access review/);

  await page.getByRole('button', { name: 'Collapse all' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => rights.getByText('budget.xlsx').evaluate((name) => name.checkVisibility())).toBe(true);
  await page.emulateMedia({ media: 'screen' });
  await page.getByRole('searchbox').fill('gus');
  await expect(rights.locator('tbody tr:visible')).toHaveText([/Audit/]);
  await expect(member).toBeVisible();
  expect(noise).toEqual([]);

  await using scriptless = await browser.newContext({ javaScriptEnabled: false });
  const person = await openOffline(scriptless, personFile.name, personFile.content);
  await expect(person.page.locator('html')).toHaveAttribute('lang', /^nl/);
  await expect(person.page.getByRole('button')).toHaveCount(0);
  await expect(person.page.locator('#gaps')).toContainText('/sites/locked');
  const group = person.page.locator('#access .group').first();
  await expect(group.getByText('Gus Guest')).toBeHidden();
  await group.getByText(MARKUP_NAME).click();
  await expect(group.getByText('Gus Guest')).toBeVisible();
  expect(person.noise).toEqual([]);
});

test('the filter follows lists that a long report holds only once, also after one was opened', async ({ page }) => {
  const row = (group: string, members: string) =>
    `<tr><td><details class="group"><summary>${group}</summary>${members}</details></td></tr>`;
  const reference = (id: string) => `<a class="same" href="#${id}">As above</a>`;
  await page.setContent(`<div class="listing"><div class="tools"><input></div><p role="status"></p>
    <details class="block" open><summary><span class="title">Site</span></summary><table><tbody>
      ${row('Inner', '<div id="inner">Ada</div>')}
      ${row('Outer', `<div id="outer">${reference('inner')}</div>`)}
      ${row('Again', reference('outer'))}
      ${row('Other', '<div>Bob</div>')}
    </tbody></table></details></div><script>${SCRIPT}</script>`);
  const shown = page.locator('tr:visible summary');

  await page.getByRole('textbox').fill('again');
  await expect(shown).toHaveText(['Again']);
  await shown.click();
  await page.getByRole('textbox').fill('ada');
  await expect(shown).toHaveText(['Inner', 'Outer', 'Again']);
});
