import { type CellValue, Workbook } from '@cj-tech-master/excelts';
import { zip } from '@cj-tech-master/excelts/archive';
import { describe, expect, it } from 'vitest';
import { readSiteList } from './read-site-list';

const site = (name: string) => `https://contoso.sharepoint.com/sites/${name}`;
const urlsIn = async (file: Uint8Array) => (await readSiteList(file)).addresses.map(({ url }) => url);

async function workbookOf(sheets: Record<string, CellValue[][]>): Promise<Buffer> {
  const workbook = new Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    workbook.addWorksheet(name, { state: name === 'Hidden' ? 'hidden' : 'visible' }).addRows(rows);
  }
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

async function zipOf(parts: Record<string, string>): Promise<Buffer> {
  const archive = zip();
  for (const [path, content] of Object.entries(parts)) archive.add(path, Buffer.from(content));
  return Buffer.from(await archive.bytes());
}

/** As .NET programs write it: prefixed names, absolute paths and no cell references. */
const bareWorkbook = (rows: string) =>
  zipOf({
    'xl/worksheets/list.xml': `<x:worksheet xmlns:x="x"><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
    'xl/workbook.xml': '<x:workbook xmlns:x="x" xmlns:r="r"><x:sheet name="List" r:id="R1"/></x:workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="R1" Target="/xl/worksheets/list.xml"/></Relationships>',
  });
const textRow = (text: string) => `<x:row><x:c t="inlineStr"><x:is><x:t>${text}</x:t></x:is></x:c></x:row>`;

/** Rewrites the unpacked size that the zip's directory gives for the sheet, 22 bytes before its name. */
function declaringSize(file: Buffer, size: number): Buffer {
  file.writeUInt32LE(size, file.lastIndexOf('xl/worksheets/list.xml') - 22);
  return file;
}

describe('a workbook', () => {
  it('gives addresses from every kind of cell, and row numbers as Excel shows them', async () => {
    const file = await workbookOf({
      Sites: [
        ['Sites to check'],
        [],
        ['Name', 'Adres', 'GB'],
        ['Plain', site('a'), 1.5],
        ['Rich', { richText: [{ text: site('') }, { text: 'b', font: { bold: true } }] }],
        ['Link', { text: 'Open', hyperlink: site('c') }],
        ['Stale link', { text: site('d'), hyperlink: site('old') }],
        ['Link formula', { formula: `HYPERLINK("${site('e')}","Open")`, result: 'Open' }],
        ['Formula', { formula: `HYPERLINK("${site('')}"&C9)`, result: site('f') }, 'f'],
        ['Missing', null, 2],
      ],
    });
    expect(await urlsIn(file)).toEqual([...'abcdef'].map(site));
    expect(await readSiteList(file)).toMatchObject({
      format: 'xlsx',
      encoding: null,
      separator: null,
      column: { number: 2, header: 'Adres' },
      ignored: [{ row: 1 }, { row: 3 }],
      rejected: [{ row: 10, text: 'Missing | 2' }],
    });
  });

  it('is read from its fullest visible sheet, and names the others', async () => {
    const file = await workbookOf({
      Cover: [['Audit']],
      Hidden: [[site('x')], [site('y')], [site('z')]],
      Sites: [[site('a')], [site('b')]],
    });
    expect(await readSiteList(file)).toMatchObject({
      rows: 4,
      addresses: [{ url: site('a') }, { url: site('b') }],
      ignored: [{ text: 'Sheet "Cover"' }],
      rejected: [{ text: 'Sheet "Hidden"', problem: expect.stringContaining('Only one sheet') }],
    });
  });

  it('may come from a program other than Excel', async () => {
    expect(await urlsIn(await bareWorkbook(textRow(site('a')) + textRow(site('b'))))).toEqual([site('a'), site('b')]);
  });

  it.each<[RegExp, () => Promise<Buffer>]>([
    [/more than 200,000 rows/, () => bareWorkbook(textRow('a').repeat(200_001))],
    [/too many cells/, () => bareWorkbook('<x:row><x:c r="XFD1"><x:v>1</x:v></x:c></x:row>'.repeat(2000))],
    [/unpacks to more than 200 MB/, async () => declaringSize(await bareWorkbook(''), 2 ** 30)],
    [/damaged/, async () => declaringSize(await bareWorkbook(textRow('a').repeat(1000)), 100)],
    [/damaged/, async () => (await bareWorkbook('')).subarray(0, 200)],
    [/damaged/, () => bareWorkbook('<x:row>')],
    [/Word document/, () => zipOf({ 'word/document.xml': '<document/>' })],
    [/zip archive/, () => zipOf({ 'sites.csv': site('a') })],
  ])('is refused: %s', async (message, file) => {
    const refusal = { code: 'invalid', message: expect.stringMatching(message) };
    await expect(readSiteList(await file())).rejects.toMatchObject(refusal);
  });
});
