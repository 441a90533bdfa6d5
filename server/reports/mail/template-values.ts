import type { Brand } from '@/server/branding/brand';
import { textOn } from '@/server/branding/colour';
import { contactsOf } from '@/server/branding/contacts';
import type { ReportContent } from '../content/report-content';
import { totalOf } from '../content/severity-counts';
import { isWholePicture, type Sight, shortfallsOf } from '../content/shortfalls';
import type { ReportSpec } from '../report-spec';
import { type Words, wordsIn } from '../words';
import type { Placeholder } from './placeholders';

/** The part of a report's content that its mail tells. */
export interface MailContent extends Sight, Pick<ReportContent, 'audience' | 'figures'> {
  spec: Pick<ReportSpec, 'name' | 'language' | 'period'>;
}

export type TemplateValues = Record<Placeholder, string>;

const UNKNOWN = '–';

function summary(content: MailContent, { t }: Words) {
  const { coverage, figures, spec } = content;
  if (!coverage.lastReadAt) return t('mail.summary.neverRead');
  const open = totalOf(figures.open);
  const sentences = [
    open > 0
      ? t('mail.summary.open', { open, critical: figures.open.critical })
      : t(isWholePicture(content) ? 'mail.summary.noneOpen' : 'mail.summary.noneInWhatWasRead'),
    figures.accepted > 0 && t('mail.summary.accepted', { count: figures.accepted }),
    spec.period.empty && t('mail.summary.emptyPeriod'),
  ];
  return sentences.filter(Boolean).join(' ');
}

function coverageNote(content: MailContent, { t, date }: Words) {
  const { neverRead, unread, customersNeverRead, gaps, selectedOnly, noScanSince } = shortfallsOf(content);
  if (neverRead) return t('mail.coverage.neverRead');
  const sentences = [
    t('mail.coverage.examined', { count: content.coverage.examined.total }),
    unread > 0 && t('mail.coverage.unread', { count: unread }),
    customersNeverRead > 0 && t('mail.coverage.customersNeverRead'),
    gaps > 0 && t('mail.coverage.gaps'),
    selectedOnly && t('mail.coverage.selectedOnly'),
    noScanSince && t('mail.coverage.noScan', { date: date(noScanSince) }),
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
    open_findings: count(totalOf(figures.open)),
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
