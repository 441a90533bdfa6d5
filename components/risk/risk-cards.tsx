import { useFormatter, useTranslations } from 'next-intl';
import { Dot } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { TONES } from '@/components/ui/tone';
import { RISKS, type Risk } from '@/server/scans/vocabulary';
import { RISK_TONES, type RiskCounts } from './risk';
import { NotRead } from './risk-columns';

interface RiskCardsProps {
  /** Findings come from many checks, so a severity has no one meaning to show. */
  of?: 'deviations' | 'findings';
  /** Null when nothing has been read. */
  counts: RiskCounts | null;
  /** Makes the cards toggles. Leave it out where choosing one leads to another page. */
  selected?: Risk | null;
  onSelect: (risk: Risk) => void;
}

export function RiskCards({ of = 'deviations', counts, selected, onSelect }: RiskCardsProps) {
  const t = useTranslations('risk');
  const formatter = useFormatter();
  return (
    <fieldset aria-label={t(`cards.${of}`)} className="grid min-w-0 grid-cols-4 gap-1.5 md:gap-3">
      {RISKS.map((risk) => {
        const tone = RISK_TONES[risk];
        return (
          <button
            key={risk}
            type="button"
            aria-pressed={selected === undefined ? undefined : selected === risk}
            onClick={() => onSelect(risk)}
            className="flex flex-col gap-0.5 rounded-lg border px-2 py-2 text-left md:px-4 md:py-3 hover:border-line-strong hover:bg-subtle aria-pressed:border-accent-solid aria-pressed:bg-accent-soft/40 aria-pressed:ring-1 aria-pressed:ring-accent-solid"
          >
            <span className="flex items-center gap-1.5 font-medium max-md:text-xs md:gap-2">
              <Dot tone={tone} className="size-2" />
              {t(`names.${risk}`)}
            </span>
            <span
              className={cn(
                'font-semibold text-lg tabular-nums md:text-2xl tracking-tight',
                !counts?.[risk] && TONES.neutral.text,
              )}
            >
              {counts ? formatter.number(counts[risk]) : <NotRead />}
            </span>
            {of === 'deviations' && <span className="text-muted text-xs max-md:hidden">{t(`meanings.${risk}`)}</span>}
          </button>
        );
      })}
    </fieldset>
  );
}
