import { Workbook, type Worksheet } from '@cj-tech-master/excelts';
import { describe, expect, it } from 'vitest';
import type { Cell, Sheet } from './sheet';
import { streamWorkbook, type WorkbookOptions } from './workbook';

function sheetOf(rows: Cell[][], name = 'Findings'): Sheet {
  const columns = [
    { header: 'Name', width: 30 },
    { header: 'Value', width: 12 },
  ];
  async function* source() {
    yield* rows;
  }
  return { name, columns, rows: source() };
}

async function readBack(sheets: Sheet[], options?: Partial<WorkbookOptions>): Promise<Worksheet[]> {
  const file = await new Response(streamWorkbook(sheets, { timeZone: 'UTC', ...options })).arrayBuffer();
  return (await new Workbook().xlsx.load(file)).worksheets;
}

async function writtenCell(cell: Cell, options?: Partial<WorkbookOptions>) {
  const [worksheet] = await readBack([sheetOf([[cell]])], options);
  if (!worksheet) throw new Error('The workbook has no sheet.');
  return worksheet.getCell('A2');
}

function luminance(argb = ''): number {
  const linear = (at: number) => ((Number.parseInt(argb.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(2) + 0.7152 * linear(4) + 0.0722 * linear(6);
}

describe('streamWorkbook', () => {
  it('writes a bold, frozen, filtered header above the rows', async () => {
    const rows = [
      ['a', 1.5],
      [null, -2],
    ];
    const [worksheet, empty] = await readBack([sheetOf(rows), sheetOf([], 'Empty')]);
    const values = ['A1', 'B1', 'A2', 'B2', 'A3', 'B3'].map((address) => worksheet?.getCell(address).value);
    expect(values).toEqual(['Name', 'Value', 'a', 1.5, null, -2]);
    expect(worksheet).toMatchObject({ name: 'Findings', autoFilter: 'A1:B3', views: [{ state: 'frozen', ySplit: 1 }] });
    expect(worksheet?.getCell('A1').font?.bold).toBe(true);
    expect(worksheet?.getColumn(1).width).toBe(30);
    expect(empty?.getCell('B1').value).toBe('Value');
  });

  it.each(['red', 'orange', 'amber', 'blue', 'green'] as const)('fills a %s cell readably', async (tone) => {
    const { value, fill, font } = await writtenCell({ text: 'High', tone });
    const background = fill?.type === 'pattern' ? fill.fgColor?.argb : undefined;
    expect(value).toBe('High');
    expect((luminance(background) + 0.05) / (luminance(font?.color?.argb) + 0.05)).toBeGreaterThan(4.5);
  });

  it.each([
    ['Europe/Amsterdam', '2026-03-29T00:30:00Z', '2026-03-29T01:30:00Z'],
    ['Europe/Amsterdam', '2026-03-29T01:30:00Z', '2026-03-29T03:30:00Z'],
    ['America/St_Johns', '2026-01-01T00:00:00Z', '2025-12-31T20:30:00Z'],
    ['UTC', '2026-01-01T12:00:00Z', '2026-01-01T12:00:00Z'],
  ])('shows the wall time in %s of %s', async (timeZone, instant, wallTime) => {
    expect((await writtenCell(new Date(instant), { timeZone })).value).toEqual(new Date(wallTime));
  });

  it.each(['=SUM(1,1)', '+1', '007', '<a> & "b"', 'a_x000D_b', '_x000D_x000A_', ' padded ', 'two\nlines', '😀'])(
    'keeps %j as text',
    async (text) => {
      const cell = await writtenCell(text);
      expect(cell.text).toBe(text);
      expect(cell.formula).toBeUndefined();
    },
  );

  it('leaves out what Excel cannot hold', async () => {
    expect((await writtenCell('a\x00\x1b\ud800b\uffff')).value).toBe('ab');
    expect((await writtenCell(Number.NaN)).value).toBe('NaN');
  });

  it('cuts only text that is too long, and says so', async () => {
    expect((await writtenCell('a'.repeat(32_767))).text).toBe('a'.repeat(32_767));
    const { text } = await writtenCell('😀'.repeat(20_000));
    expect(text.length).toBeLessThanOrEqual(32_767);
    expect(text).toMatch(/😀… \[cut to fit the cell: the full text has 40,000 characters\]$/);
  });

  it('goes on in a new sheet when one is full', async () => {
    const worksheets = await readBack([sheetOf([[1], [2], [3], [4]])], { maxRowsPerSheet: 3 });
    expect(worksheets.map((sheet) => [sheet.name, ...sheet.getColumn(1).values.slice(1)])).toEqual([
      ['Findings', 'Name', 1, 2],
      ['Findings 2', 'Name', 3, 4],
    ]);
  });

  it('gives sheets names that Excel accepts', async () => {
    const worksheets = await readBack(['a/b', 'A B', 'x'.repeat(40), 'x'.repeat(40)].map((name) => sheetOf([], name)));
    expect(worksheets.map(({ name }) => name)).toEqual(['a b', 'A B 2', 'x'.repeat(31), `${'x'.repeat(29)} 2`]);
  });
});
