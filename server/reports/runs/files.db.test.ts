import { randomBytes, randomUUID } from 'node:crypto';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { DAY_MS, fromNow, HOUR_MS, setClock } from '@/server/clock';
import { addCustomer } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { addReport, endedRun, fileOfRun } from '@/server/testing/reports';
import { plainSite, tenant } from '@/server/testing/tenant-parts';
import { listReportRows } from '../definitions/list-report-rows';
import type { ReportFormat } from '../vocabulary';
import { pruneReportFiles } from './delete-runs';
import { generateReport, previewReport } from './generate-report';
import { getReportRun } from './get-run';
import { listReportRuns } from './list-runs';
import { sendReport } from './send-report';
import { readFile, storeFile } from './stored-files';

const installation = testInstallation();
let customer: Awaited<ReturnType<typeof addCustomer>>;
let id: string;

beforeAll(async () => {
  customer = await addCustomer(installation, tenant([plainSite('hr'), { ...plainSite('locked'), state: 'locked' }]));
  await customer.scan();
  ({ id } = await addReport(installation, { tenant_profile_id: customer.id, name: 'Q1 / review' }));
});
afterEach(() => setClock());

const generate = async (format: ReportFormat) =>
  endedRun(installation, await generateReport(installation.admin, { id, format }));

test.each([
  ['html', '.html', 'plan.docx'],
  ['xlsx', '.xlsx', 'xl/workbook.xml'],
  ['csv', '_incomplete.csv', 'plan.docx'],
] as const)('a %s file is named by its dates, and can be downloaded', async (format, ending, held) => {
  const run = await generate(format);
  const file = await fileOfRun(installation, run);
  const name = `${customer.domain}_q1-review_2020-01-01_2099-12-31${ending}`;
  expect(run).toMatchObject({ status: 'ready', file: { name, size: file.length } });
  expect(file.includes(held)).toBe(true);
});

test('the raw rows are those of the report, and come with what was not read', async () => {
  const { items, coverage } = await listReportRows(installation.admin, { id });
  expect(items.map(({ subject }) => subject)).toContain(`${customer.origin}/sites/hr/Docs/plan.docx`);
  expect(coverage).toMatchObject({
    last_read_at: expect.any(String),
    unread_total: 1,
    unread: [{ address: `${customer.origin}/sites/locked` }],
  });

  const early = await addReport(installation, { tenant_profile_id: customer.id, period_end: '2020-01-31' });
  expect(await listReportRows(installation.admin, { id: early.id })).toMatchObject({
    items: [],
    coverage: { last_read_at: null },
  });
});

test("the rows are worded in the report's language, unless another is asked for", async () => {
  const { admin } = installation;
  const french = await addReport(installation, { tenant_profile_id: customer.id, language: 'fr' });
  const english = await listReportRows(admin, { id });
  expect(await listReportRows(admin, { id: french.id, language: 'en' })).toEqual(english);
  expect((await listReportRows(admin, { id: french.id })).items).not.toEqual(english.items);
});

test('a period that has not begun, and sending without mail, are refused at once', async () => {
  const { admin } = installation;
  const future = await addReport(installation, { tenant_profile_id: customer.id, period_start: '2099-01-01' });
  await expect(generateReport(admin, { id: future.id })).rejects.toThrow('begins on 2099-01-01');
  await expect(sendReport(admin, { id })).rejects.toThrow('Mail is not set up');
});

test('a file of several parts comes back whole', async () => {
  const { db } = installation;
  const claim = { run_id: (await generate('csv')).id, claim: randomUUID() };
  await db.updateTable('report_runs').set({ claim: claim.claim }).where('id', '=', claim.run_id).execute();
  const chunks = [1, 2, 3, 4, 5].map(() => randomBytes(600_000));
  const size = await storeFile(db, claim, chunks, new AbortController().signal);
  const parts = await Array.fromAsync(readFile(db, claim.run_id, size));
  expect(parts).toHaveLength(3);
  expect(Buffer.concat(parts).equals(Buffer.concat(chunks))).toBe(true);
});

test('files stay as long as the settings say, a preview an hour, and the history stays', async () => {
  const { admin, db } = installation;
  const preview = await endedRun(installation, await previewReport(admin, { id }));
  expect((await listReportRuns(admin, { report_id: id })).items.map((run) => run.id)).not.toContain(preview.id);
  async function keptAfter(ms: number, run: { id: string }) {
    setClock(fromNow(ms));
    await pruneReportFiles(db);
    setClock();
    return (await getReportRun(admin, { id: run.id })).file !== null;
  }
  expect([await keptAfter(HOUR_MS / 2, preview), await keptAfter(2 * HOUR_MS, preview)]).toEqual([true, false]);

  await db.updateTable('installation').set({ keep_reports_days: 10 }).execute();
  const kept = await generate('csv');
  expect([await keptAfter(9 * DAY_MS, kept), await keptAfter(11 * DAY_MS, kept)]).toEqual([true, false]);
  await expect(fileOfRun(installation, kept)).rejects.toThrow('no longer kept');

  await db.updateTable('installation').set({ keep_reports: false }).execute();
  const passing = await generate('csv');
  expect([await keptAfter(HOUR_MS / 2, passing), await keptAfter(2 * HOUR_MS, passing)]).toEqual([true, false]);
  expect(await db.selectFrom('report_file_parts').select('run_id').execute()).toEqual([]);
});
