import { Workbook } from '@cj-tech-master/excelts';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import { addCustomer } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { BOB, file, GUEST, guid, library, plainSite, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';
import { exportScan } from './export-scan';
import { listDeviations } from './list-deviations';

const installation = testInstallation();
let id: string;
let origin: string;

beforeAll(async () => {
  const items = [
    sharedByLink(1, 'b public', { kind: 'AnonymousView', audience: 'anyone' }),
    sharedByLink(2, 'c staff', { kind: 'OrganizationEdit', audience: 'organization' }, 'Contribute'),
    {
      ...file(
        3,
        'a folder',
        ['site:=SUM(1,1)', 'Full Control'],
        [`group:${guid(1)}`, 'Read'],
        [`group:${guid(2)}`, 'Read'],
      ),
      items: [],
    },
  ];
  const groups = [
    { id: guid(1), name: 'Partners', kind: 'security' as const, members: [BOB, GUEST] },
    { id: guid(2), name: 'Gone', kind: 'security' as const, deleted: true },
  ];
  const hr = site('hr', [library(items)], { groups: [{ title: '=SUM(1,1)', members: [BOB] }], grants: [] });
  const customer = await addCustomer(
    installation,
    tenant([plainSite('it'), hr, site('locked', [], { state: 'locked' })], { groups }),
  );
  ({ id } = await customer.scan());
  origin = customer.origin;
});

describe('the list', () => {
  const paths = async (filter: object) =>
    (await listDeviations(installation.admin, { id, ...filter })).items.map((row) => row.object_path.slice(6));

  test('filters by site, risk, object type and text', async () => {
    expect(await paths({ site_url: `${origin}/SITES/it/` })).toEqual(['plan.docx']);
    expect(await paths({ risk: 'critical,high' })).toEqual(['a folder', 'b public']);
    expect(await paths({ object_type: ['file'], risk: 'low' })).toEqual(['c staff', 'plan.docx']);
    expect(await paths({ q: 'BOB read' })).toEqual(['plan.docx']);
  });

  test.each(['object_url', 'risk', 'object_type', 'principal', 'role_name'] as const)(
    'pages by %s without loss or repeat',
    async (sort) => {
      const { items } = await listDeviations(installation.admin, { id, sort });
      const paged = [];
      for (let cursor: string | null | undefined; cursor !== null; ) {
        const page = await listDeviations(installation.admin, { id, sort, cursor, limit: 2 });
        paged.push(...page.items);
        cursor = page.next_cursor;
      }
      expect([paged, paged.length]).toEqual([items, 6]);
      if (sort === 'risk')
        expect(items.map(({ risk }) => risk)).toEqual(['critical', 'high', 'medium', 'low', 'low', 'low']);
    },
  );
});

describe('the export', () => {
  async function workbook(input: object = {}) {
    const { body, fileName } = await exportScan(installation.admin, { id, ...input });
    const { worksheets } = await new Workbook().xlsx.load(await new Response(body).arrayBuffer());
    const [targets = [], deviations = []] = worksheets.map((sheet) =>
      sheet
        .getSheetValues()
        .slice(1)
        .map((row) => (row as unknown[]).slice(1)),
    );
    return { fileName, worksheets, targets, deviations };
  }

  const HEADER = [
    'Site URL',
    'Object URL',
    'Object Type',
    'Principal',
    'Link Risk',
    'Resolved Members',
    'Role',
    'Delta',
  ];
  const expectedRows = () => {
    const [hr, it, bob] = [`${origin}/sites/hr`, `${origin}/sites/it`, 'Bob <bob@acme.example>'];
    return [
      [hr, '/Docs/a folder', 'folder', '=SUM(1,1)', 'Medium', bob, 'Full Control', 'added'],
      [hr, '/Docs/a folder', 'folder', 'Gone', 'Low', 'Gone (deleted group)', 'Read', 'added'],
      [
        hr,
        '/Docs/a folder',
        'folder',
        'Partners',
        'High',
        expect.stringMatching(/^Gus.* \(guest\); Bob <bob@acme\.example>$/),
        'Read',
        'added',
      ],
      [
        hr,
        '/Docs/b public',
        'file',
        expect.stringMatching(/^Link for anyone \(SharingLinks\./),
        'Critical',
        '(public link)',
        'Read',
        'added',
      ],
      [
        hr,
        '/Docs/c staff',
        'file',
        expect.stringMatching(/^Link for the organisation/),
        'Low',
        '(anyone in the organisation with the link)',
        'Contribute',
        'added',
      ],
      [it, '/Docs/plan.docx', 'file', bob, 'Low', bob, 'Read', 'added'],
    ];
  };

  test('is a workbook of targets and sorted deviations, with a colour for each kind of risk', async () => {
    const { fileName, worksheets, targets, deviations } = await workbook();
    expect(fileName).toMatch(/^clearview-t\w+-\d{4}-\d\d-\d\d-incomplete\.xlsx$/);
    expect(worksheets.map(({ name }) => name)).toEqual(['Targets', 'Deviations']);
    expect(targets.map((row) => row.slice(0, 3))).toEqual([
      ['URL', 'Status', 'Attempts'],
      [`${origin}/sites/hr`, 'completed', 1],
      [`${origin}/sites/it`, 'completed', 1],
      [`${origin}/sites/locked`, 'failed', 1],
    ]);
    expect(targets[3]?.slice(3)).toEqual([expect.stringContaining('403'), expect.any(Date), expect.any(Date)]);
    expect(deviations).toEqual([HEADER, ...expectedRows()]);
    expect(new Set([2, 3, 4, 5, 6, 7].map((row) => JSON.stringify(worksheets[1]?.getCell(row, 5).fill))).size).toBe(5);
  });

  test('can be of one site, but not of one that was not scanned', async () => {
    const { fileName, targets, deviations } = await workbook({ site_url: `${origin}/sites/it` });
    expect([fileName, targets.length, deviations]).toEqual([
      expect.not.stringContaining('incomplete'),
      2,
      [HEADER, expectedRows()[5]],
    ]);
    await expect(workbook({ site_url: `${origin}/sites/other` })).rejects.toThrow('not one of the targets');
  });

  test('as CSV holds the same rows, with no formula', async () => {
    const { body } = await exportScan(installation.admin, { id, format: 'csv' });
    const expected = expectedRows().map((row) => row.map((cell) => (cell === '=SUM(1,1)' ? `'${cell}` : cell)));
    expect(parse(await new Response(body).text(), { bom: true })).toEqual([HEADER, ...expected]);
  });

  test('of a job that read nothing says so', async () => {
    const failed = await (await addCustomer(installation, tenant([]), { disabled: true })).scan();
    expect((await workbook({ id: failed.id })).targets[1]?.slice(0, 4)).toEqual([
      '(no site was read)',
      'failed',
      0,
      failed.message,
    ]);
  });
});
