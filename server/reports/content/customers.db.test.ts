import { Workbook } from '@cj-tech-master/excelts';
import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { createTenant } from '@/server/tenants/create-tenant';
import { updateTenant } from '@/server/tenants/update-tenant';
import { addCustomer } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { insertManyFindings } from '@/server/testing/many-findings';
import { reportDays } from '@/server/testing/report-days';
import { ANN, file, GUEST, library, plainSite, site, tenant } from '@/server/testing/tenant-parts';
import type { ReportSpec } from '../report-spec';
import { renderSpreadsheet } from '../rows/render-spreadsheet';
import { pageOfReportRows, reportRowSchema } from '../rows/report-rows';
import { loadReportContent } from './load-report-content';

/** Customers side by side: what a report on one leaves out, what one on several adds up, and what is cut. */

const installation = testInstallation();
const { noonOf, specOf } = reportDays('Europe/Amsterdam');

const MANY = 2600;
let acme: Awaited<ReturnType<typeof addCustomer>>;
let selected: typeof acme;
let large: { id: string };
let unscanned: { id: string };

beforeAll(async () => {
  const { admin, db } = installation;
  const toGuest = (count: number) => [
    library(Array.from({ length: count }, (_, index) => file(index + 1, `${index}.docx`, [GUEST, 'Read']))),
  ];
  const sites = [
    site('busy', toGuest(12), { admins: [ANN], title: '=1+1' }),
    site('calm', toGuest(1), { admins: [ANN] }),
    site('run', [], { admins: [GUEST] }),
    site('vault', [], { state: 'locked' }),
  ];
  acme = await addCustomer(installation, tenant(sites));
  selected = await addCustomer(installation, tenant([plainSite('secret'), plainSite('unwatched')]));
  await updateTenant(admin, { id: selected.id, selected_sites: [`${selected.origin}/sites/secret`] });
  unscanned = await createTenant(admin, { name: 'Unscanned' });
  large = await createTenant(admin, { name: 'Large' });
  noonOf(1);
  await Promise.all([acme.scan(), selected.scan(), insertManyFindings(db, large.id, MANY)]);
  noonOf(2);
});

const contentOf = (...customers: { id: string }[]) => loadReportContent(installation.db, specOf(customers, 1, 1));
const fileOf = async (spec: ReportSpec, format: 'xlsx' | 'csv') =>
  new Response(await renderSpreadsheet(installation.db, spec, format));

async function sheetsOf(spec: ReportSpec) {
  const { worksheets } = await new Workbook().xlsx.load(await (await fileOf(spec, 'xlsx')).arrayBuffer());
  const rowsOf = (values: unknown[]) => values.filter(Array.isArray).map((row) => row.slice(1));
  return Object.fromEntries(worksheets.map((sheet) => [sheet.name, rowsOf(sheet.getSheetValues())]));
}

test("nothing of another customer is in a customer's content, rows or workbook", async () => {
  const spec = specOf([selected], 1, 1);
  const content = await contentOf(selected);
  const rows = await pageOfReportRows(installation.db, spec, { limit: 100 });
  const everything = JSON.stringify([content, rows, await sheetsOf(spec)]);
  expect(everything).toContain(selected.domain);
  expect(everything).not.toMatch(new RegExp(`${acme.domain}|${acme.id}|many\\.sharepoint|Gus`));
  expect(content).toMatchObject({
    audience: 'Customer 1',
    figures: { open: { critical: 0, high: 0, medium: 1, low: 1 }, opened: 2, fixed: 0, accepted: 0 },
    coverage: { selectedOnly: true, scansInPeriod: 1, examined: { total: 1 }, unread: { total: 0 } },
    customers: { total: 0 },
    before: null,
  });
  expect(rows.total).toBe(2);
});

test('a report on several adds them up, and lets none pass for clean that was not seen', async () => {
  const content = await contentOf(selected, acme, unscanned);
  expect(content).toMatchObject({
    audience: '3 customers',
    figures: { open: { critical: 0, high: 14, medium: 1, low: 1 } },
    coverage: { selectedOnly: false, scansInPeriod: 2, examined: { total: 4 } },
  });
  expect(content.customers.rows).toMatchObject([
    { name: 'Customer 3', everRead: false, examined: 0 },
    { name: 'Customer 2', everRead: true, examined: 3, unread: 1, figures: { opened: 14 } },
    { name: 'Customer 1', examined: 1, unread: 0 },
  ]);
  expect(content.coverage.gaps.rows).toEqual([
    { customer: 'Customer 1', text: expect.stringMatching(/^Only chosen sites/) },
    { customer: 'Customer 3', text: expect.stringMatching(/^Nothing had been read/) },
  ]);
  expect(await contentOf()).toMatchObject({ open: { total: 0 }, coverage: { lastReadAt: null, selectedOnly: false } });
});

test('one busy site does not push another site or check out of the most urgent', async () => {
  const { urgent } = await contentOf(acme);
  expect([urgent.rows.length, urgent.total]).toEqual([10, 14]);
  const firstThree = urgent.rows.slice(0, 3).map(({ place }) => place);
  expect(firstThree.sort()).toEqual(['=1+1', 'calm', 'run']);
});

test('long lists are cut, worst first, and their totals are not', async () => {
  const { open, fixed, accepted, figures } = await loadReportContent(installation.db, specOf([large], -100, 1));
  expect([open, fixed, accepted].map(({ rows, total }) => [rows.length, total])).toEqual([
    [400, MANY * 0.85],
    [100, MANY * 0.1],
    [100, MANY * 0.05],
  ]);
  const worst = Array(figures.open.critical).fill('critical').concat('high');
  expect(open.rows.slice(0, worst.length).map(({ severity }) => severity)).toEqual(worst);
});

test('the pages and the CSV file hold every row once, in the same order', async () => {
  const spec = specOf([large], -100, 1);
  const ids: string[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = await pageOfReportRows(installation.db, spec, { cursor, limit: 1000 });
    ids.push(...page.items.map((row) => reportRowSchema.parse(row).finding_id));
    cursor = page.next_cursor;
  }
  expect(new Set(ids).size).toBe(MANY);
  const records: Record<string, string>[] = parse(await (await fileOf(spec, 'csv')).text(), { columns: true });
  expect(records.map((record) => record['Finding id'])).toEqual(ids);
});

test("the workbook states its period, zone, figures and coverage, in the report's language", async () => {
  const spec = specOf([acme, unscanned], 1, 1, { language: 'nl' });
  const { Samenvatting: summary = [], Bevindingen: findings = [], Dekking: coverage = [] } = await sheetsOf(spec);
  expect(Object.fromEntries(summary)).toMatchObject({
    Periode: expect.stringContaining(spec.period.firstDay.slice(0, 4)),
    Tijdzone: 'Europe/Amsterdam',
    'Open bevindingen': 14,
    'Volledig gelezen sites': 3,
  });
  expect(findings).toHaveLength(15);
  expect(findings[0]?.slice(0, 3)).toEqual(['Klant', 'Ernst', 'Status']);
  expect(findings.filter((row) => row.includes('=1+1') && row.includes('Hoog'))).toHaveLength(12);
  expect(coverage.slice(1).map((row) => `${row[0]} ${row[3]}`)).toEqual([
    ...Array(3).fill('Customer 1 Volledig gelezen'),
    'Customer 1 Niet gelezen',
    'Customer 2 Niet gelezen',
  ]);
});

test('a title that looks like a formula stays text in the CSV file', async () => {
  const text = await (await fileOf(specOf([acme], 1, 1), 'csv')).text();
  const records: Record<string, string>[] = parse(text, { columns: true });
  expect(new Set(records.map((record) => record.Site))).toEqual(new Set(["'=1+1", 'calm', 'run']));
});
