import { Workbook } from '@cj-tech-master/excelts';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import type { OperationInput } from '../api/handlers';
import { now } from '../clock';
import { apiWithRole } from '../testing/api';
import { addCustomer } from '../testing/customer';
import { testInstallation } from '../testing/installation';
import { ANN, BOB, file, GUEST, library, sharedByLink, site, tenant } from '../testing/tenant-parts';
import { exportFindings } from './export-findings';
import { getFinding } from './get-finding';
import { listFindingGroups } from './list-finding-groups';
import { listFindings } from './list-findings';
import { summarizeFindings } from './summarize-findings';

const installation = testInstallation();
type Customer = Awaited<ReturnType<typeof addCustomer>>;
let acme: Customer;
let other: Customer;
let secondScanAt: string;

const owned = { admins: [ANN] };
const budget = sharedByLink(1, 'budget.xlsx', { kind: 'AnonymousView', audience: 'anyone' });
const legal = site('legal', [library([file(1, 'deed.pdf', [GUEST, 'Read'])])], owned);

// The second scan finds one finding new, one fixed, one swallowed by the root, and one behind a lock.
beforeAll(async () => {
  const before = [budget, file(2, 'plan.docx', [BOB, 'Read']), file(3, 'memo.docx', [GUEST, 'Read'])];
  const after = [
    budget,
    file(2, 'plan.docx', [BOB, 'Read']),
    file(3, 'memo.docx'),
    file(4, 'pay.xlsx', [GUEST, 'Read']),
  ];
  acme = await addCustomer(installation, tenant([site('hr', [library(before)], owned), legal]));
  other = await addCustomer(
    installation,
    tenant([site('it', [library([file(1, 'keys.txt', [BOB, 'Full Control'])])], owned)]),
  );
  await Promise.all([acme.scan(), other.scan()]);
  secondScanAt = now().toISOString();
  await acme.load(
    tenant([site('hr', [library(after)], { ...owned, grants: [[BOB, 'Read']] }), { ...legal, state: 'locked' }]),
  );
  await acme.scan();
});

const list = (input: OperationInput<'listFindings'> = {}) => listFindings(installation.admin, input);
const fileOf = (subject: string) => subject.split('/').at(-1);

async function namesOf(input?: OperationInput<'listFindings'>) {
  const { items, total } = await list(input);
  expect(total).toBe(items.length);
  return items.map(({ subject }) => fileOf(subject));
}

describe('the list', () => {
  test('has the open findings of all customers, worst and then newest first', async () => {
    expect(await namesOf()).toEqual(['budget.xlsx', 'pay.xlsx', 'deed.pdf', 'keys.txt']);
    const [worst] = (await list()).items;
    expect(await getFinding(installation.admin, { id: String(worst?.id) })).toMatchObject({
      tenant_name: acme.domain,
      check: 'sharepoint.added-permission',
      check_title: "Access beyond the site's root",
      subject: `${acme.origin}/sites/hr/Docs/budget.xlsx`,
      summary: 'Link for anyone gives Read on this file.',
      site_url: `${acme.origin}/sites/hr`,
      severity: 'critical',
      acceptance: null,
      fix: expect.stringContaining('Delete the link'),
    });
  });

  test('follows each filter', async () => {
    const cases: [OperationInput<'listFindings'>, string[]][] = [
      [{ tenant_profile_id: other.id }, ['keys.txt']],
      [{ severity: 'critical,medium' }, ['budget.xlsx', 'keys.txt']],
      [{ source: 'clearview' }, []],
      [{ check: 'sharepoint.guest-owner' }, []],
      [{ site: `${acme.origin}/Sites/HR/` }, ['budget.xlsx', 'pay.xlsx']],
      [{ principal: 'link:anyone' }, ['budget.xlsx']],
      [{ rechecked: 'false' }, ['deed.pdf']],
      [{ new_since: secondScanAt }, ['pay.xlsx']],
      [{ state: 'all', resolved_since: secondScanAt }, ['memo.docx', 'plan.docx']],
      [{ state: 'resolved', resolution: 'swallowed' }, ['plan.docx']],
      [{ q: `gus *.XLSX ${acme.domain}` }, ['pay.xlsx']],
    ];
    for (const [input, names] of cases) expect(await namesOf(input), JSON.stringify(input)).toEqual(names);
  });

  test('calls only a removed cause fixed', async () => {
    expect((await list({ state: 'resolved' })).items).toMatchObject([
      { resolution: 'removed', fixed: true },
      { resolution: 'swallowed', fixed: false },
    ]);
  });

  test.each(['severity', 'opened_at', 'resolved_at', 'customer', 'subject'] as const)('pages by %s', async (sort) => {
    const input = { sort, state: 'all', limit: 3 } as const;
    const first = await list(input);
    const second = await list({ ...input, cursor: String(first.next_cursor) });
    expect([...first.items, ...second.items]).toEqual((await list({ sort, state: 'all' })).items);
    expect([second.total, second.next_cursor]).toEqual([6, null]);
  });
});

test('groups count by severity, worst first, and their keys list their findings', async () => {
  const expected = {
    check: ['check', ["Access beyond the site's root 1 2 1 0"]],
    customer: ['tenant_profile_id', [`${acme.domain} 1 2 0 0`, `${other.domain} 0 0 1 0`]],
    site: ['site', ['hr 1 1 0 0', 'legal 0 1 0 0', 'it 0 0 1 0']],
    severity: ['severity', ['critical 1 0 0 0', 'high 0 2 0 0', 'medium 0 0 1 0']],
    principal: ['principal', ['link:anyone 1 0 0 0', 'Gus 0 2 0 0', 'Bob 0 0 1 0']],
  } as const;
  for (const by of Object.keys(expected) as (keyof typeof expected)[]) {
    const [filter, lines] = expected[by];
    const { items } = await listFindingGroups(installation.admin, { by });
    expect(items.map(({ key, name, counts }) => [name ?? key, ...Object.values(counts)].join(' '))).toEqual(lines);
    for (const { key, total } of items) expect(await namesOf({ [filter]: key })).toHaveLength(total);
    const { next_cursor } = await listFindingGroups(installation.admin, { by, limit: 1 });
    if (next_cursor)
      expect((await listFindingGroups(installation.admin, { by, cursor: next_cursor })).items).toEqual(items.slice(1));
  }
  expect((await listFindingGroups(installation.admin, { by: 'site', name: 'LEG' })).items).toMatchObject([
    { name: 'legal' },
  ]);
});

test('the summary says what could not be read', async () => {
  expect(await summarizeFindings(installation.admin, { tenant_profile_id: acme.id })).toEqual({
    counts: { critical: 1, high: 2, medium: 0, low: 0 },
    not_rechecked: 1,
    unread_targets: 1,
    anything_read: true,
  });
});

test("a limited token counts and exports nothing of another customer's", async () => {
  const api = await apiWithRole(installation, 'viewer', [other.id]);
  const get = async (path: string) => (await api('GET', `/api/findings${path}`)).json();
  expect(await get('')).toMatchObject({ total: 1, items: [{ tenant_profile_id: other.id }] });
  expect(await get(`?tenant_profile_id=${acme.id}`)).toMatchObject({ total: 0, items: [] });
  expect(await get('/groups?by=customer')).toMatchObject({ total: 1, items: [{ key: other.id }] });
  expect(await get('/summary')).toMatchObject({ counts: { critical: 0, high: 0, medium: 1 }, unread_targets: 0 });
  expect(await (await api('GET', '/api/findings/export?format=csv&state=all')).text()).not.toContain(acme.domain);
});

describe('the export', () => {
  test('says which findings were not rechecked, and does not call a swallowed one fixed', async () => {
    const input = { tenant_profile_id: acme.id, state: 'all', format: 'csv' } as const;
    const { fileName, body } = await exportFindings(installation.admin, input);
    expect(fileName).toMatch(/^clearview-t\w+-all-findings-\d{4}-\d\d-\d\d-incomplete\.csv$/);
    const rows = parse<Record<string, string>>(await new Response(body).text(), { bom: true, columns: true });
    expect(rows.map((row) => [fileOf(row.Subject ?? ''), row.Severity, row.Rechecked, row.Resolution]).sort()).toEqual([
      ['budget.xlsx', 'Critical', 'Yes', ''],
      ['deed.pdf', 'High', 'No: the latest scan could not read it', ''],
      ['memo.docx', 'High', 'Yes', 'Fixed: the cause was removed'],
      ['pay.xlsx', 'High', 'Yes', ''],
      ['plan.docx', 'Low', 'Yes', 'The access is still there, through a wider grant'],
    ]);
  });

  test('as a workbook also lists the sites that were not read', async () => {
    const { body } = await exportFindings(installation.admin, { severity: 'high' });
    const { worksheets } = await new Workbook().xlsx.load(await new Response(body).arrayBuffer());
    expect(worksheets.map(({ name, rowCount }) => [name, rowCount])).toEqual([
      ['Findings', 3],
      ['Not read', 2],
    ]);
    expect(worksheets[1]?.getCell('B2').value).toBe(`${acme.origin}/sites/legal`);
  });
});
