import { useFormatter, useNow, useTimeZone, useTranslations } from 'next-intl';
import { useReportWords } from '@/components/reports/use-report-words';
import { mix, readableOnWhite, textOn } from '@/server/branding/colour';
import { contactsOf } from '@/server/branding/contacts';
import { COVER_RINGS, coverLogoSize } from '@/server/branding/cover-layout';
import { relativePeriod } from '@/server/reports/periods/relative-period';
import { type Branding, LogoImage } from './logo-tile';

const SAMPLE_CONTENTS = ['summary', 'urgent', 'fixed', 'accepted', 'sharepoint', 'coverage', 'appendix'] as const;

/** A likeness of the PDF's cover. An em is ten of its points, so that it scales with its frame. */
export function CoverPreview({ branding }: { branding: Branding }) {
  const t = useTranslations('branding.preview');
  const formatter = useFormatter();
  const today = useNow();
  const { company_name, colour, footer_text, logo } = branding;
  const contacts = contactsOf(branding).map(({ label }) => label);
  return (
    <div className="rounded-lg border bg-fill p-4 sm:p-6">
      <div className="@container mx-auto max-w-md">
        <div
          role="img"
          aria-label={t('coverOf', { company: company_name })}
          className="wrap-anywhere flex aspect-[210/297] flex-col bg-white text-[#1a1d24] text-[1.68cqw] leading-normal shadow-overlay"
        >
          <div className="flex h-[14em] shrink-0 items-center justify-between gap-[2em] px-[5.6em]">
            {logo ? (
              <div style={{ width: `${coverLogoSize(logo).width / 10}em` }}>
                <LogoImage logo={logo} alt="" className="w-full" />
              </div>
            ) : (
              <p className="line-clamp-4 font-semibold text-[1.6em]" style={{ color: readableOnWhite(colour) }}>
                {company_name}
              </p>
            )}
            <p className="shrink-0 rounded-[0.4em] border border-[#b4b8c0] border-dashed p-[1.4em] text-[#5c6370]">
              {t('customerLogo')}
            </p>
          </div>
          <div
            className="relative flex grow flex-col justify-end gap-[1.2em] px-[5.6em] py-[4.8em]"
            style={{ backgroundColor: colour, color: textOn(colour) }}
          >
            <svg aria-hidden viewBox="0 0 340 300" className="absolute top-0 right-0 w-[34em]">
              {COVER_RINGS.map((radius) => (
                <circle
                  key={radius}
                  cx={284}
                  cy={30}
                  r={radius}
                  fill="none"
                  stroke={mix(colour, textOn(colour), 0.2)}
                />
              ))}
            </svg>
            <Contents />
            <p className="relative font-semibold text-[3.4em] leading-tight tracking-tight">{t('sampleReport')}</p>
            <p className="relative text-[1.9em]">{t('sampleCustomer')}</p>
          </div>
          <div className="flex flex-col gap-[2.4em] px-[5.6em] pt-[3.4em] pb-[4em]">
            <div className="grid grid-cols-2 gap-[2.4em] border-[#dfe2e7] border-b pb-[2.4em]">
              <SamplePeriod />
              <Fact label={t('made')} lines={[formatter.dateTime(today, 'dateTime')]} strong />
            </div>
            <div className="grid grid-cols-2 gap-[2.4em]">
              <Fact label={t('by')} lines={[company_name]} strong />
              {contacts.length > 0 && <Fact label={t('contact')} lines={contacts} />}
            </div>
            {footer_text && <p className="text-[#5c6370] text-[0.9em]">{footer_text}</p>}
          </div>
        </div>
      </div>
    </div>
  );
}

function Contents() {
  const t = useTranslations('reports.sections');
  return (
    <div className="relative mb-auto w-[18em] space-y-[0.3em]">
      {SAMPLE_CONTENTS.map((section, index) => (
        <p key={section} className="flex justify-between">
          {t(`${section}.name`)} <span>{index + 2}</span>
        </p>
      ))}
    </div>
  );
}

function SamplePeriod() {
  const t = useTranslations('branding.preview');
  const { days } = useReportWords();
  const zone = useTimeZone() ?? 'UTC';
  const period = relativePeriod('previous_month', useNow(), zone);
  return (
    <div>
      <Fact
        label={t('period')}
        lines={[days({ first_day: period.firstDay, last_day: period.lastDay, empty: false })]}
        strong
      />
      <p>{t('zone', { zone })}</p>
    </div>
  );
}

function Fact({ label, lines, strong }: { label: string; lines: string[]; strong?: boolean }) {
  return (
    <div className="min-w-0">
      <p className="font-semibold text-[#5c6370] text-[0.9em]">{label}</p>
      <p className={strong ? 'font-semibold text-[1.15em]' : 'whitespace-pre-line text-[1.1em]'}>{lines.join('\n')}</p>
    </div>
  );
}
