import { useFormatter, useNow, useTranslations } from 'next-intl';
import { mix, readableOnWhite, textOn } from '@/server/branding/colour';
import { contactsOf } from '@/server/branding/contacts';
import { type Branding, type Logo, LogoImage } from './logo-tile';

/** A likeness of the PDF's cover. An em is ten of its points, so that it scales with its frame. */

const RINGS = [40, 80, 120, 160, 200, 240];

const logoWidth = ({ width, height }: Logo) =>
  `${width * Math.min(19 / width, 6 / height, Math.sqrt(60 / (width * height)))}em`;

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
              <div style={{ width: logoWidth(logo) }}>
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
              {RINGS.map((radius) => (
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
            <p className="relative font-semibold text-[3.4em] leading-tight tracking-tight">{t('sampleReport')}</p>
            <p className="relative text-[1.9em]">{t('sampleCustomer')}</p>
          </div>
          <div className="flex flex-col gap-[2.4em] px-[5.6em] pt-[3.4em] pb-[4em]">
            <div className="grid grid-cols-2 gap-[2.4em] border-[#dfe2e7] border-b pb-[2.4em]">
              <Fact label={t('period')} lines={[t('samplePeriod')]} strong />
              <Fact label={t('made')} lines={[formatter.dateTime(today, 'date')]} strong />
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

function Fact({ label, lines, strong }: { label: string; lines: string[]; strong?: boolean }) {
  return (
    <div className="min-w-0">
      <p className="font-semibold text-[#5c6370] text-[0.9em]">{label}</p>
      <p className={strong ? 'font-semibold text-[1.15em]' : 'whitespace-pre-line text-[1.1em]'}>{lines.join('\n')}</p>
    </div>
  );
}
