import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { MAX_SITE_LIST_BYTES, MAX_SITE_LIST_ROWS, SITE_LIST_ENCODINGS, type SiteListEncoding } from './limits';
import { readSiteList, type SiteList } from './read-site-list';

const ROOT = 'https://contoso.sharepoint.com';
const A = `${ROOT}/sites/hr`;
const B = `${ROOT}/teams/legal`;
const HUB = `${ROOT}/sites/hub`;

const read = (text: string) => readSiteList(Buffer.from(text));
const urls = (list: SiteList) => list.addresses.map(({ url }) => url);
const accountedFor = (list: SiteList) =>
  list.addresses.length + list.repeats + list.ignored.length + list.rejected.length;

describe('the same two sites', () => {
  it.each(
    Object.entries({
      'bare addresses': `${A}\n${B}`,
      'one line': `${A}; ${B}`,
      'a byte-order mark and quotes': `\ufeff"Site name","URL"\r\n"HR, people","${A}"\r\n"Legal","${B}"\r\n`,
      'semicolons and decimal commas': `Adres;Opslag\n${A};1,5\n${B};0,2\n`,
      'tabs and no header': `HR, people\t${A}\nLegal; EU\t${B}`,
      'pipes and carriage returns': `名前|アドレス\rHR|${A}\rLegal|${B}\r`,
      'a Markdown table': `\`\`\`\n| Name | Link |\n|---|---|\n| HR | ${A} |\n| Legal | [Legal](${B}) |\n\`\`\``,
      'a declared separator': `sep=;\nName;URL\nHR;${A}\nLegal;${B}`,
      'PowerShell’s type line': `#TYPE Microsoft.Online.SharePoint.PowerShell.SPOSite\n"Url"\n"${A}"\n"${B}"`,
      'titles and empty rows': `Sites to check,,\nMarch\n\n,,\nName,Adresse,GB\n\nHR,${A},1\n,,\nLegal,${B},2\n`,
      'the tenant in a title': `Tenant,${ROOT}\nName,URL\nHR,${A}\nLegal,${B}`,
      'space around quoted cells': `"HR, people" , "${A}" \n"Legal" , "${B}"`,
      'a quote that is never closed': `Name,URL\n"HR,${A}\nLegal,${B}`,
      'a stray quote before quoted cells': `Name,URL\n"HR,${A}\n"Legal",${B}`,
      'stray quotes that pair up': `Name,URL\n"HR,${A}\nLegal 5",${B}`,
      'quotes around the whole list': `"${A}\n${B}"`,
      'cells of several lines': `Name,URL,Note\nHR,${A},"See\n${HUB}"\n"Legal\nEU",${B},`,
      'an unquoted comma': `Name,URL,Hub\nHR,${A},${HUB}\nLegal, EU,${B},${HUB}`,
      'an unquoted comma before a hub': `Name,Hub,URL\nHR,${HUB},${A}\nLegal, EU,${HUB},${B}`,
      'a row of only an address': `Name,URL,GB\nHR,${A},1\n${B}`,
      'lines quoted whole': `"Name,URL"\n"""HR, people"",${A}"\n"Legal,${B}"`,
      'lines quoted whole, address first': `"${A};HR"\n"${B};Legal"`,
      'link formulas': `Name;URL\nHR;"=HYPERLINK(""${A}"",""HR"")"\nLegal;=LIEN_HYPERTEXTE("${B}")`,
      'a hub column first': `Hub,Adres\n${HUB},${A}\n${HUB},${B}`,
      'one hub for each site': `Hub,URL\n${HUB}1,${A}\n${HUB}2,${B}`,
      'a hub that is in the list': `${A},${A}\n${A},${B}`,
      'joined files': `\ufeffName,URL\nHR,${A}\n\ufeffName,URL\nLegal,${B}\n\x1a`,
      'bullets and comments': `# ${HUB}\n- ${A}\n- ${B}`,
    }),
  )('%s', async (_name, text) => {
    const list = await read(text);
    expect(urls(list)).toEqual([A, B]);
    expect(list.rejected).toEqual([]);
    expect(accountedFor(list)).toBe(list.rows);
  });
});

describe('encodings', () => {
  const file = (site: string, encoding: SiteListEncoding) =>
    iconv.encode(`Name;URL\r\n${site};${ROOT}/sites/${site}\r\nHR;${A}\r\n`, encoding);

  it.each<[SiteListEncoding, string]>([
    ['utf-16le', '人事部'],
    ['utf-16be', '人事部'],
    ['utf-32le', '人事部'],
    ['utf-32be', '人事部'],
    ['windows-1252', 'Financiën'],
    ['windows-1252', 'Été'],
    ['windows-1250', 'Księgowość'],
    ['windows-1250', 'Účetnictví-a-řízení'],
    ['macintosh', 'Comptabilité-générale'],
    ['ibm850', 'Geschäftsführung'],
    ['windows-1251', 'Бухгалтерия-и-отдел-кадров'],
    ['shift_jis', 'じんじぶのサイトとそうむぶのサイト'],
  ])('detects %s in %s', async (encoding, site) => {
    const list = await readSiteList(file(site, encoding));
    expect(list.encoding).toBe(encoding);
    expect(urls(list)).toEqual([`${ROOT}/sites/${site}`, A]);
  });

  it.each(SITE_LIST_ENCODINGS)('can be forced to %s', async (encoding) => {
    const list = await readSiteList(file('it', encoding), { encoding });
    expect(list).toMatchObject({ encoding, addresses: [{ url: `${ROOT}/sites/it` }, { url: A }] });
  });

  it('keeps to UTF-8 despite a stray byte', async () => {
    const list = await readSiteList(Buffer.concat([Buffer.from([0xe9, 0x0a]), file('Financiën', 'utf-8')]));
    expect(urls(list)).toEqual([`${ROOT}/sites/Financiën`, A]);
  });
});

describe('accounting for rows', () => {
  it('says what became of each', async () => {
    const rows = [
      'My sites',
      '',
      'Naam;Adres',
      'Old;',
      `"HR\nEU";${A}`,
      `Again;${A.toUpperCase()}/`,
      'X;example.com/a',
    ];
    expect(await read(rows.join('\r\n'))).toEqual({
      format: 'text',
      encoding: 'utf-8',
      separator: ';',
      column: { number: 2, header: 'Adres' },
      rows: 6,
      addresses: [expect.objectContaining({ url: A })],
      repeats: 1,
      ignored: [
        { row: 1, text: 'My sites' },
        { row: 3, text: 'Naam | Adres' },
      ],
      rejected: [
        { row: 4, text: 'Old', problem: 'This row has no address in column 2.' },
        { row: 7, text: 'X | example.com/a', problem: expect.stringContaining('not a SharePoint Online address') },
      ],
    });
  });

  it.each([
    'htps://contoso.sharepoint.com/sites/it',
    'https//contoso.sharepoint.com/sites/it',
    'contoso.sharepiont.com/sites/it',
    'https://contoso-admin.sharepoint.com',
    'example.com',
    '/sites/it',
    `${ROOT}/sites`,
  ])('rejects %s in the first row', async (broken) => {
    const list = await read(`${broken}\n${A}`);
    expect(list).toMatchObject({ column: { number: 1, header: null }, ignored: [], rejected: [{ row: 1 }] });
  });

  it('does not take the hub for a site that lacks its address', async () => {
    const list = await read(`Name,URL,Hub\nHR,${A},${HUB}\nIT,,${HUB}\nLegal,${B},`);
    expect(urls(list)).toEqual([A, B]);
    expect(list.rejected).toMatchObject([{ row: 3 }]);
  });

  it('returns a list with no address', async () => {
    expect(await read('HR\nLegal')).toMatchObject({ column: null, addresses: [], rejected: [{ row: 1 }, { row: 2 }] });
    expect(await read('')).toMatchObject({ column: null, separator: null, rows: 0 });
  });

  it('repeats no sharing token', async () => {
    const list = await read(`# ${ROOT}/:w:/s/hr/SECRET\n${ROOT}/:w:/s/hr/SECRET\n${ROOT}x/:w:/s/hr/SECRET?e=SECRET`);
    expect(list).toMatchObject({ addresses: [{ url: A }], ignored: [{ row: 1 }], rejected: [{ row: 3 }] });
    expect(JSON.stringify(list)).not.toContain('SECRET');
  });
});

describe('refusals', () => {
  it.each([
    [/larger than 20 MB/, Buffer.alloc(MAX_SITE_LIST_BYTES + 1, 'a')],
    [/more than 200,000 rows/, Buffer.from('a\n'.repeat(MAX_SITE_LIST_ROWS + 1))],
    [/a PDF/, Buffer.from('%PDF-1.7')],
    [/\.xls\b/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    [/a web page/, Buffer.from('<!DOCTYPE html><title>Sign in</title>')],
    [/not text/, Buffer.from(Array.from({ length: 999 }, (_, index) => index % 251))],
  ])('%s', async (message, file) => {
    await expect(readSiteList(file)).rejects.toMatchObject({
      code: 'invalid',
      message: expect.stringMatching(message),
    });
  });

  it('takes exactly the most rows, and does not count empty ones', async () => {
    expect((await read(`${A}\n\n`.repeat(MAX_SITE_LIST_ROWS))).repeats).toBe(MAX_SITE_LIST_ROWS - 1);
  });
});

it('gives the same sites however a list was saved', async () => {
  const word = fc.string({ unit: fc.constantFrom(...'abXé人 ,;|\t\n"\''), maxLength: 10 });
  const saved = fc.record({
    sites: fc.uniqueArray(fc.stringMatching(/^[a-z][a-z0-9é-]{0,8}$/), { minLength: 2, maxLength: 8 }),
    others: fc.array(fc.oneof(word, fc.constant(HUB)), { maxLength: 4 }),
    column: fc.nat(4),
    header: fc.constantFrom(null, 'URL', 'Adres', 'Адрес'),
    title: fc.boolean(),
    gaps: fc.boolean(),
    quoted: fc.boolean(),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    lineBreak: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'),
    addBOM: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(saved, async ({ sites, others, column, header, delimiter, quoted, ...file }) => {
      const expected = sites.map((site) => `${ROOT}/sites/${site}`);
      const table = expected.map((url) => others.toSpliced(column, 0, url));
      if (header) table.unshift(others.map(() => 'Other').toSpliced(column, 0, header));
      if (file.title) table.unshift(['Sites, March']);
      const lines = table.map((row) => stringify([row], { delimiter, quoted, eof: false }));
      const text = lines.join(file.lineBreak.repeat(file.gaps ? 2 : 1));

      const list = await readSiteList(iconv.encode(text, file.encoding, { addBOM: file.addBOM }));
      expect(urls(list)).toEqual(expected);
      expect(list).toMatchObject({ rows: table.length, repeats: 0, rejected: [] });
    }),
    { seed: 1, numRuns: 1000 },
  );
});
