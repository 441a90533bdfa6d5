import type { Brand } from '@/server/branding/brand';
import { textOn } from '@/server/branding/colour';
import { contactsOf } from '@/server/branding/contacts';
import type { Coverage, ReportContent } from '../content/report-content';
import type { ReportSpec } from '../report-spec';
import { type Words, wordsIn } from '../words';
import type { Placeholder } from './placeholders';

/** The part of a report's content that its mail tells. */
export interface MailContent extends Pick<ReportContent, 'audience' | 'figures'> {
  spec: Pick<ReportSpec, 'name' | 'language' | 'period'>;
  coverage: Pick<Coverage, 'lastReadAt' | 'scansInPeriod' | 'selectedOnly'> &
    Record<'examined' | 'unread' | 'gaps', { total: number }>;
  customers: { rows: { everRead: boolean }[] };
}

export type TemplateValues = Record<Placeholder, string>;

const UNKNOWN = '–';

const openIn = ({ figures }: MailContent) => Object.values(figures.open).reduce((sum, count) => sum + count, 0);
const neverReadIn = ({ customers }: MailContent) => customers.rows.filter(({ everRead }) => !everRead).length;

function summary(content: MailContent, { t }: Words) {
  const { coverage, figures, spec } = content;
  if (!coverage.lastReadAt) return t('mail.summary.neverRead');
  const open = openIn(content);
  const isWhole = coverage.unread.total + coverage.gaps.total + neverReadIn(content) === 0 && !coverage.selectedOnly;
  const sentences = [
    open > 0
      ? t('mail.summary.open', { open, critical: figures.open.critical })
      : t(isWhole && coverage.examined.total > 0 ? 'mail.summary.noneOpen' : 'mail.summary.noneInWhatWasRead'),
    figures.accepted > 0 && t('mail.summary.accepted', { count: figures.accepted }),
    spec.period.empty && t('mail.summary.emptyPeriod'),
  ];
  return sentences.filter(Boolean).join(' ');
}

function coverageNote(content: MailContent, { t, date }: Words) {
  const { lastReadAt, examined, unread, gaps, selectedOnly, scansInPeriod } = content.coverage;
  if (!lastReadAt) return t('mail.coverage.neverRead');
  const sentences = [
    t('mail.coverage.examined', { count: examined.total }),
    unread.total > 0 && t('mail.coverage.unread', { count: unread.total }),
    neverReadIn(content) > 0 && t('mail.coverage.customersNeverRead'),
    gaps.total > 0 && t('mail.coverage.gaps'),
    selectedOnly && t('mail.coverage.selectedOnly'),
    scansInPeriod === 0 && t('mail.coverage.noScan', { date: date(lastReadAt) }),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Plain text, not yet escaped. `link` is given when the PDF cannot be attached. */
export function templateValues(content: MailContent, brand: Brand, link?: string): TemplateValues {
  const { spec, figures, coverage } = content;
  const words = wordsIn(spec.language, spec.period.timeZone);
  // Where nothing was ever read, a zero would pass for good news.
  const count = (value: number) => (value === 0 && !coverage.lastReadAt ? UNKNOWN : words.number(value));
  return {
    customer_name: content.audience,
    report_name: spec.name,
    period: words.period(spec.period),
    summary: summary(content, words),
    coverage_note: coverageNote(content, words),
    attachment_note: words.t(link ? 'mail.tooLarge' : 'mail.attached'),
    open_findings: count(openIn(content)),
    critical_findings: count(figures.open.critical),
    new_findings: count(figures.opened),
    resolved_findings: count(figures.fixed),
    unread_count: count(coverage.unread.total),
    company_name: brand.companyName,
    // It means something only as an image's source, where it is not replaced by text.
    logo_base64: '',
    brand_colour: brand.colour,
    brand_text_colour: textOn(brand.colour),
    contact_details: contactsOf(brand)
      .map(({ label }) => label)
      .join(' · '),
    company_phone: brand.phone,
    company_email: brand.email,
    company_website: brand.website,
    footer_text: brand.footerText,
    // No source reads backups, so there are no jobs and no runs, and no runs have no rate.
    total_jobs: '0',
    success_count: '0',
    failed_count: '0',
    success_rate: UNKNOWN,
  };
}
