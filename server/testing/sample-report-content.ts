import type { Brand } from '../branding/brand';
import { addDays } from '../days';
import type { Language } from '../i18n/languages';
import type { Figures, ReportContent, SeverityCounts } from '../reports/content/report-content';
import { periodBefore, periodOfDays } from '../reports/periods/period';
import { REPORT_SECTIONS } from '../reports/vocabulary';
import type { Risk } from '../scans/vocabulary';
import { CHECKS, CUSTOMER, cut, explained, finding, HOST, none, place, sharing } from './sample-report-rows';

/** Made-up reports on March 2026. Whatever the language, the texts within are English. */

export const SAMPLE_BRAND: Brand = {
  companyName: 'Northwind IT',
  colour: '#5147dd',
  phone: '+31 20 555 0142',
  email: 'support@northwind.example',
  website: 'https://northwind.example',
  footerText: 'Confidential. Made for the management of the customer named here.',
  logo: null,
  customerLogo: null,
};

const period = periodOfDays('2026-03-01', '2026-03-31', 'Europe/Amsterdam');

const counts = (critical = 0, high = 0, medium = 0, low = 0): SeverityCounts => ({ critical, high, medium, low });

const figures = (open = counts(), rest: Partial<Figures> = {}): Figures => ({
  ...{ open, accepted: 0, opened: 0, fixed: 0, swallowed: 0, noLongerChecked: 0 },
  ...rest,
});

const trend = (open: (daysLeft: number) => SeverityCounts | null) =>
  cut(31, (index) => ({ day: addDays(period.firstDay, index), open: open(30 - index) })).rows;

const worstFirst = (index: number): Risk =>
  index < 2 ? 'critical' : index < 8 ? 'high' : index < 12 ? 'medium' : 'low';

export const cleanReport = (language: Language = 'en'): ReportContent => ({
  spec: {
    name: 'Monthly security report',
    scope: 'one',
    customers: [{ id: '00000000-0000-4000-8000-000000000001', name: CUSTOMER }],
    language,
    sections: [...REPORT_SECTIONS],
    period,
    generatedAt: new Date('2026-04-01T06:00:00Z'),
    asOf: period.end,
  },
  audience: CUSTOMER,
  figures: figures(),
  before: { period: periodBefore(period), figures: figures() },
  trend: trend(() => counts()),
  coverage: {
    lastReadAt: new Date('2026-03-31T02:10:00Z'),
    scansInPeriod: 31,
    selectedOnly: false,
    examined: cut(7, place),
    unread: none(),
    skipped: none(),
    gaps: none(),
  },
  checks: Object.values(CHECKS).map((check) => ({ ...check, open: counts() })),
  customers: none(),
  urgent: none(),
  fixed: none(),
  accepted: none(),
  sources: [sharing(0)],
  open: none(),
});

export function neverScannedReport(language: Language = 'en'): ReportContent {
  const clean = cleanReport(language);
  const coverage = { ...clean.coverage, lastReadAt: null, scansInPeriod: 0, examined: none() };
  return { ...clean, before: null, trend: trend(() => null), coverage };
}

const locked = { customer: CUSTOMER, address: `${HOST}/sites/locked`, title: null };
const fixedRow = (index: number) => ({
  ...finding(index + 1, worstFirst(index * 3)),
  fixedAt: new Date(Date.UTC(2026, 2, 28 - (index % 28), 10)),
  how: index % 3 === 2 ? 'The object was deleted' : 'The access was removed',
});
const acceptedRow = (index: number) => ({
  ...finding(index + 2, 'high'),
  acceptedBy: 'Ann Visser',
  reason: 'The auditors need this until the annual accounts are signed.',
  until: new Date('2026-06-29T22:00:00Z'),
});

export function typicalReport(language: Language = 'en'): ReportContent {
  const clean = cleanReport(language);
  return {
    ...clean,
    figures: figures(counts(2, 6, 4, 11), { accepted: 2, opened: 5, fixed: 7, swallowed: 1 }),
    before: { period: periodBefore(period), figures: figures(counts(4, 8, 5, 11), { opened: 9, fixed: 3 }) },
    trend: trend((left) => counts(2 + Math.floor(left / 14), 6 + Math.floor(left / 11), left > 20 ? 5 : 4, 11)),
    coverage: {
      ...clean.coverage,
      unread: cut(1, () => ({ ...locked, extent: 'failed', reason: 'The site is locked, so nobody can open it.' })),
      skipped: cut(1, () => ({ ...locked, address: HOST, reason: 'The tenant’s root site is left out.' })),
    },
    checks: [
      { ...CHECKS.added, open: counts(2, 4, 4, 11) },
      { ...CHECKS.guest, open: counts(0, 2) },
    ],
    urgent: cut(8, (index) => explained(finding(index, worstFirst(index)))),
    fixed: cut(7, fixedRow),
    accepted: cut(2, acceptedRow),
    sources: [sharing(6)],
    open: cut(23, (index) => finding(index, worstFirst(index))),
  };
}

export function hugeReport(language: Language = 'en'): ReportContent {
  const typical = typicalReport(language);
  const open = counts(4200, 21_800, 14_000, 60_000);
  const reason = 'SharePoint refused to show the permissions of one library.';
  return {
    ...typical,
    figures: figures(open, { accepted: 340, opened: 12_480, fixed: 3150, swallowed: 212, noLongerChecked: 40 }),
    before: { period: periodBefore(period), figures: figures(counts(4500, 20_900, 14_000, 51_862), { opened: 8200 }) },
    trend: trend((left) => counts(4200 + left * 10, 21_800 - left * 30, 14_000, 60_000 - left * 271)),
    coverage: {
      ...typical.coverage,
      examined: cut(100, place, 2400),
      unread: cut(50, (index) => ({ ...place(index + 100), extent: index % 3 ? 'partial' : 'failed', reason }), 130),
      gaps: cut(1, () => ({ customer: CUSTOMER, text: 'The tenant’s users could not be read.' })),
    },
    checks: [{ ...CHECKS.added, open }],
    urgent: cut(15, (index) => explained(finding(index, 'critical')), 26_000),
    fixed: cut(50, fixedRow, 3150),
    accepted: cut(50, acceptedRow, 340),
    sources: [sharing(25, 2400)],
    open: cut(200, (index) => finding(index, 'critical'), 100_000),
  };
}

export function severalCustomersReport(language: Language = 'en'): ReportContent {
  const typical = typicalReport(language);
  const rows = [
    { name: CUSTOMER, figures: figures(counts(1, 4, 3, 6), { fixed: 5 }), examined: 4, unread: 1, everRead: true },
    { name: 'Dune Legal', figures: figures(counts(1, 2, 1, 5), { fixed: 2 }), examined: 3, unread: 0, everRead: true },
    { name: 'Polder Transport', figures: figures(), examined: 0, unread: 0, everRead: false },
  ];
  const customers = rows.map(({ name }, index) => ({ id: `00000000-0000-4000-8000-00000000000${index + 1}`, name }));
  const found = (index: number) => finding(index, worstFirst(index), rows[index % 2]?.name);
  return {
    ...typical,
    spec: { ...typical.spec, scope: 'several', customers },
    audience: '3 customers',
    customers: { rows, total: rows.length },
    urgent: cut(8, (index) => explained(found(index))),
    open: cut(23, found),
  };
}
