import { describe, expect, test } from 'vitest';
import type { Brand } from '@/server/branding/brand';
import { LANGUAGES } from '@/server/i18n/languages';
import { periodOfDays } from '../periods/period';
import { builtInTemplate } from './built-in-template';
import { writeMail } from './compose-report-mail';
import { PLACEHOLDERS } from './placeholders';
import { sampleContent } from './sample-content';
import { mailTemplate } from './template-schema';
import type { MailContent } from './template-values';

const BRAND: Brand = {
  companyName: 'Lighthouse IT',
  colour: '#0f766e',
  phone: '+31 (0)20 123 4567',
  email: 'help@lighthouse.example',
  website: 'lighthouse.example',
  footerText: '',
  logo: { contentType: 'image/png', bytes: new Uint8Array([1]), width: 880, height: 104 },
  customerLogo: null,
};
const SAMPLE = sampleContent('en', 'UTC');

const write = (template: string, content: Partial<MailContent> = {}, brand: Partial<Brand> = {}, link?: string) =>
  writeMail(template, { ...SAMPLE, ...content }, { ...BRAND, ...brand }, link);
const body = (...mail: Parameters<typeof write>) => /<body>(.*)<\/body>/s.exec(write(...mail).html)?.[1];
const refusal = (template: string) => mailTemplate.safeParse(template).error?.issues[0]?.message;

describe('on save', () => {
  test('an unknown placeholder is named, with those that are allowed', () => {
    expect(refusal('<p>{customer} {period}</p>')).toBe(
      `{customer} is not a placeholder. These are allowed: ${PLACEHOLDERS.map((name) => `{${name}}`).join(', ')}.`,
    );
  });

  test.each(['{Customer_Name}', '{ period }', '{{period}}', '{<span>period</span>}'])('%s is refused', (typed) => {
    expect(refusal(`<p>${typed}</p>`)).toContain(`${typed} is not a placeholder`);
  });

  test.each([
    '<style>p{color:{brand_colour}} td { margin: 0 }</style>',
    '<!-- {old} --><p>{}</p>',
    ...LANGUAGES.map(builtInTemplate),
  ])('braces that are no placeholder pass (%#)', (template) => {
    expect(refusal(template)).toBeUndefined();
  });
});

describe('values', () => {
  test('are counts and names', () => {
    expect(body('{customer_name}|{company_name}|{open_findings}|{new_findings}|{resolved_findings}')).toBe(
      'Harbour Logistics|Lighthouse IT|24|6|11',
    );
  });

  test('are escaped, and substituted once', () => {
    const audience = `<b>"A" & {company_name} $&`;
    expect(body('<p title="{customer_name}">{customer_name}</p>', { audience })).toBe(
      '<p title="&lt;b&gt;&quot;A&quot; &amp; {company_name} $&amp;">&lt;b&gt;&quot;A&quot; &amp; {company_name} $&amp;</p>',
    );
  });

  test('cannot become an address or a style', () => {
    const template = '<a href="{customer_name}" style="color:{customer_name}">a</a>';
    expect(body(template, { audience: 'https://a.example;top:0' })).toBe('<a style="color:httpsa.exampletop0">a</a>');
  });

  test("make links of the provider's own details", () => {
    expect(body('<a href="{company_website}">a</a><a href="tel:{company_phone}">b</a>')).toBe(
      '<a href="https://lighthouse.example">a</a><a href="tel:+31201234567">b</a>',
    );
  });

  test('give no zero for a customer that was never read', () => {
    const figures = { ...SAMPLE.figures, open: { critical: 0, high: 0, medium: 0, low: 0 } };
    expect(body('{open_findings}', { figures, coverage: { ...SAMPLE.coverage, lastReadAt: null } })).toBe('–');
  });
});

test.each([
  ['<p onclick="a()">a</p><script>b()</script>', '<p>a</p>', ['attribute', 'element']],
  ['<a href="java\tscript:a()">a</a>', '<a>a</a>', ['link']],
  ['<iframe src="https://a.example">a</iframe><form><input></form>b', 'b', ['element']],
  ['<img src="http://a.example/a.png"><img src="data:image/png;base64,AA">', '', ['image', 'embedded_image']],
  ['<p style="width:e\\xpression(a())">a</p>', '<p>a</p>', ['css']],
  ['<svg><style><img src=a onerror=b()></style></svg>a', 'a', ['element', 'css']],
])('%s is sanitised, and its author is told', (template, clean, kinds) => {
  expect(body(template)).toBe(clean);
  expect(write(template).html).not.toMatch(/onerror|script|expression/);
  expect(write(template).removals.map(({ kind }) => kind)).toEqual(kinds);
});

test('a style sheet and plain lines are kept', () => {
  expect(write('<style>p{color:{brand_colour}}</style><p>a</p>').html).toContain('<style>p{color:#0f766e}</style>');
  expect(body('Dear all,\r\nHere it is.')).toBe('Dear all,<br />Here it is.');
});

describe.each(['{logo_base64}', 'data:image/png;base64,{logo_base64}'])('an image of %s', (source) => {
  const template = `<img src="${source}">`;

  test('is an inline attachment', () => {
    expect(body(template)).toBe('<img alt="Lighthouse IT" src="cid:logo" width="220" height="26" />');
    expect(write(template).attachments).toMatchObject([{ contentId: 'logo', contentType: 'image/png' }]);
  });

  test('is left out when there is no logo', () => {
    expect(body(template, {}, { logo: null })).toBe('');
    expect(write(template, {}, { logo: null }).attachments).toEqual([]);
  });
});

test.each([builtInTemplate('en'), '<p>Attached.</p>', '<p title="{attachment_note}">Attached.</p>'])(
  'a mail that goes without its PDF links to it once, whatever its template (%#)',
  (template) => {
    const link = 'https://portal.example/reports/files/1';
    expect(write(template, {}, {}, link).html.split(`href="${link}"`)).toHaveLength(2);
  },
);

test.each([
  ['en', 'November 2026'],
  ['nl', 'november 2026'],
  ['fr', 'novembre 2026'],
] as const)('the built-in template in %s states the period and leaves nothing unfilled', (language, month) => {
  const spec = { name: 'Review', language, period: periodOfDays('2026-11-01', '2026-11-30', 'UTC') };
  const { subject, html, removals } = write(builtInTemplate(language), { spec });
  expect(subject).toContain(month);
  expect(html).toContain(month);
  expect(html).not.toMatch(/[{}]/);
  expect(removals).toEqual([]);
});
