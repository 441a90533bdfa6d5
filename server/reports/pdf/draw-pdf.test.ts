import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Brand, Logo } from '@/server/branding/brand';
import { MAX_LENGTHS } from '@/server/branding/limits';
import { pdfPages, pdfText, pdfTextBoxes, readPdf, withoutSpaces } from '@/server/testing/pdf-text';
import {
  cleanReport,
  hugeReport,
  neverScannedReport,
  SAMPLE_BRAND,
  severalCustomersReport,
  typicalReport,
} from '@/server/testing/sample-report-content';
import { cut, explained, finding, HOST, place } from '@/server/testing/sample-report-rows';
import type { ReportContent } from '../content/report-content';
import type { ReportSection } from '../vocabulary';
import { drawPdf } from './draw-pdf';
import { MARGIN, TEXT_WIDTH, TYPE } from './theme';

const draw = (content: ReportContent, brand: Partial<Brand> = {}) =>
  drawPdf({ content, brand: { ...SAMPLE_BRAND, ...brand } });

const only = (content: ReportContent, ...sections: ReportSection[]): ReportContent => ({
  ...content,
  spec: { ...content.spec, sections },
});

/** What a page gives to each use of a drawing operator. */
async function operands(bytes: Uint8Array, page: number, operator: number) {
  const { fnArray, argsArray } = await readPdf(bytes, async (pdf) => (await pdf.getPage(page)).getOperatorList());
  return argsArray.filter((_, index) => fnArray[index] === operator);
}

describe('a typical report', () => {
  let pages: string[];
  beforeAll(async () => {
    pages = await pdfPages(await draw(typicalReport()));
  });
  const pageWith = (text: string) => pages.findIndex((page, index) => index > 0 && page.includes(text)) + 1;

  test('states its dates, zone and maker on the cover', () => {
    expect(pages[0]).toMatch(/Monthly security report Harbour Bakery Period 1 ?– ?31 March 2026/);
    expect(pages[0]).toContain('Time zone: Europe/Amsterdam Prepared on 1 April 2026 at 08:00');
    expect(pages[0]).toContain('Northwind IT Contact +31 20 555 0142 support@northwind.example northwind.example');
  });

  test('has its whole summary on the second page', () => {
    for (const text of [
      '2 critical findings need action now',
      'Critical 2 2 fewer than before',
      'First priority salaries.xlsx',
      'Open findings over time',
      'Fixed 7 3',
      'Sites read in full: 7 of 8',
    ])
      expect(pages[1]).toContain(text);
  });

  test('numbers its pages, and refers to the right ones', () => {
    for (const [index, page] of pages.entries().drop(1))
      expect(page).toContain(`${SAMPLE_BRAND.footerText} Page ${index + 1} of ${pages.length}`);
    for (const title of ['Summary', 'Most urgent findings', 'Accepted risks', 'What was examined', 'Appendix'])
      expect(pages[0]).toContain(`${title} ${pageWith(title)} `);
    expect(pages[1]).toContain(`This is not the whole picture See page ${pageWith('What was examined')} `);
  });

  test('says what is wrong and what to do, what was fixed and accepted, and what went unread', () => {
    const { subject, summary, why, fix } = explained(finding(0, 'critical'));
    const text = withoutSpaces(pages.join(''));
    for (const expected of [
      `${summary} ${subject}`,
      `Why it matters ${why} What to do ${fix}`,
      '7 findings were fixed in this period.',
      '1 finding was closed because wider access took its place.',
      'Ann Visser, until 30 Jun 2026',
      `${HOST}/sites/locked Not read The site is locked`,
    ])
      expect(text).toContain(withoutSpaces(expected));
  });
});

test.each([
  ['nl', ['2 kritieke bevindingen vragen direct om actie', '31 maart 2026', 'Wat u kunt doen', 'Pagina 2 van']],
  ['fr', ['2 constats critiques à traiter sans délai', '31 mars 2026', 'Que faire', 'Page 2 sur']],
] as const)('a report in %s', async (language, phrases) => {
  const text = await pdfText(await draw(typicalReport(language)));
  for (const phrase of phrases) expect(text).toContain(phrase);
  expect(text).not.toMatch(/\ufffd|[{}]|Summary|Severity/);
});

test('a customer that was never scanned gets no zeros', async () => {
  const text = await pdfText(await draw(neverScannedReport()));
  expect(text).toContain('Critical – Not known');
  expect(text).toContain('Sharing in SharePoint Nothing had been read yet');
  expect(text).not.toMatch(/No urgent finding|No open findings|Links that anyone can use/);
});

test('without summary and coverage, the cover says what went unread', async () => {
  const [cover, ...others] = await pdfPages(await draw(only(typicalReport(), 'accepted')));
  expect(cover).toContain('1 site could not be read in full.');
  expect(others).toEqual([expect.stringContaining('Accepted risks')]);
  expect(others[0]).not.toMatch(/Most urgent|What was fixed|Appendix/);
});

test('a report on several customers says whose each finding is', async () => {
  const text = await pdfText(await draw(only(severalCustomersReport(), 'urgent')));
  expect(text).toContain('Budget 2026.xlsx · Dune Legal · Projects');
  expect(text).toContain('Polder Transport Never scanned – – – – – –');
});

test('each list that is cut says how much is left out', async () => {
  const huge = hugeReport();
  const { coverage } = huge;
  const few = <Row>({ rows, total }: { rows: Row[]; total: number }) => ({ rows: rows.slice(0, 2), total });
  const text = await pdfText(
    await draw({
      ...huge,
      accepted: few(huge.accepted),
      open: few(huge.open),
      coverage: { ...coverage, examined: few(coverage.examined), unread: few(coverage.unread) },
    }),
  );
  expect(text).toContain('25,985 more findings are open. Your IT provider can give you the full list in Excel.');
  expect(text.match(/The access was removed|The object was deleted/g)).toHaveLength(40);
  expect(text.match(/[\d,]+ of the [\d,]+(?= are left out)/g)).toEqual([
    '3,110 of the 3,150',
    '338 of the 340',
    '2,375 of the 2,400',
    '128 of the 130',
    '2,398 of the 2,400',
    '99,998 of the 100,000',
  ]);
});

test('a heading is never the last thing on its page', async () => {
  const typical = typicalReport();
  const reason = 'W'.repeat(400);
  const unread = cut(1, () => ({ ...place(0), extent: 'failed' as const, reason }));
  // Each further fix moves the headings down a little.
  for (const fixes of [5, 6, 7, 8]) {
    const content = { ...typical, fixed: { rows: hugeReport().fixed.rows.slice(0, fixes), total: fixes } };
    const pages = await pdfPages(
      await draw(only({ ...content, coverage: { ...typical.coverage, unread } }, 'fixed', 'coverage')),
    );
    expect(pages.join('\n')).toContain('Sites that could not be read in full (1) Site Reason Finance');
  }
});

test('the longest texts stay within the margins and clear of each other', async () => {
  const wide = (length: number) => 'W'.repeat(length);
  const typical = only(typicalReport('fr'), 'summary', 'accepted');
  const name = `${wide(250)}.xlsx`;
  const bytes = await draw(
    {
      ...typical,
      spec: { ...typical.spec, name: wide(200), asOf: new Date('2026-03-31T12:00:00Z') },
      audience: wide(200),
      figures: hugeReport().figures,
      coverage: { ...hugeReport().coverage, scansInPeriod: 0, selectedOnly: true },
      accepted: cut(1, () => ({
        ...finding(0, 'high'),
        ...{ name, subject: `${HOST}/${name}`, reason: wide(1000), acceptedBy: wide(200), until: new Date(0) },
      })),
    },
    { companyName: wide(MAX_LENGTHS.company_name), footerText: wide(MAX_LENGTHS.footer_text) },
  );

  const pages = await pdfTextBoxes(bytes);
  expect(pages[1]?.map(({ text }) => text).join(' ')).toMatch(/Synthèse.*Évolution des constats.*Dernière lecture/);
  for (const boxes of pages) {
    const outside = boxes.filter(({ right, bottom }) => right > MARGIN + TEXT_WIDTH + 1 || bottom < 20);
    const overlapping = boxes.filter((a) =>
      boxes.some(
        (b) => a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.bottom < b.top && b.bottom < a.top,
      ),
    );
    expect({ outside, overlapping }).toEqual({ outside: [], overlapping: [] });
  }
  expect(withoutSpaces(await pdfText(bytes))).toContain(`${HOST}/${name}`);
});

test('the cover has both logos, or else the name of the company', async () => {
  async function logo(width: number, height: number, format: 'png' | 'jpeg'): Promise<Logo> {
    const picture = sharp({ create: { width, height, channels: 3, background: 'teal' } });
    return { width, height, contentType: `image/${format}`, bytes: await picture.toFormat(format).toBuffer() };
  }
  const content = only(cleanReport(), 'fixed');
  const bytes = await draw(content, { logo: await logo(600, 40, 'png'), customerLogo: await logo(50, 300, 'jpeg') });
  const pictures = await operands(bytes, 1, OPS.paintImageXObject);
  expect(pictures.map(([, width, height]) => `${width}x${height}`)).toEqual(['600x40', '50x300']);
  expect(await pdfText(await draw(content))).toMatch(/^Northwind IT/);
});

describe('names in other scripts', () => {
  async function drawNames(names: string[]) {
    const open = cut(names.length, (index) => ({ ...finding(index, 'low'), name: names[index] ?? '' }));
    return draw({ ...only(cleanReport(), 'appendix'), open, checks: [] });
  }

  test('can be read back', async () => {
    const names = ['Zażółć gęślą', 'Бюджет', 'Προϋπολογισμός', '财务预算', 'プロジェクト', '급여 명세서'];
    names.push('תקציב', 'العام', 'งบประมาณ', 'बजट', '🎉🎂');
    const text = withoutSpaces(await pdfText(await drawNames(names))).replaceAll('\u200b', '');
    for (const name of names) expect(text).toContain(withoutSpaces(name));
    expect(text).not.toContain('\ufffd');
  });

  test('show a mark for a character that has no font, or that would turn the text around', async () => {
    const text = await pdfText(await drawNames(['plan-ქა.docx', 'invoice\u202excod.exe']));
    expect(text).toContain('plan-\ufffd\ufffd.docx');
    expect(text).toContain('invoice\ufffdxcod.exe');
  });

  test('have the dots of an Arabic letter over it', async () => {
    // Each run of text is drawn from its own origin, so only the dots, a glyph of their own, have an x.
    // The font puts them 0.716 em along.
    const matrices = await operands(await drawNames(['ش']), 2, OPS.setTextMatrix);
    expect(Math.max(...matrices.map(([matrix]) => matrix[4]))).toBeCloseTo(0.716 * TYPE.strong.fontSize);
  });
});
