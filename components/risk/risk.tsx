import { useTranslations } from 'next-intl';
import { Badge, Dot } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tone';
import { RISKS, type Risk } from '@/server/scans/vocabulary';

export type RiskCounts = Record<Risk, number>;

export const RISK_TONES = { critical: 'red', high: 'orange', medium: 'amber', low: 'green' } satisfies Record<
  Risk,
  Tone
>;

export const totalOf = (counts: RiskCounts) => RISKS.reduce((total, risk) => total + counts[risk], 0);

export function RiskBadge({ risk, organisationLink }: { risk: Risk; organisationLink?: boolean }) {
  const t = useTranslations('risk.names');
  const tone = risk === 'low' && organisationLink ? 'blue' : RISK_TONES[risk];
  return (
    <Badge tone={tone}>
      <Dot tone={tone} />
      {t(risk)}
    </Badge>
  );
}

/** The counts that are not zero, in words, for where there is no room for a column each. */
export function RiskSummary({ counts }: { counts: RiskCounts }) {
  const t = useTranslations('risk.counted');
  return (
    <span className="flex flex-wrap gap-1 empty:hidden">
      {RISKS.filter((risk) => counts[risk] > 0).map((risk) => (
        <Badge key={risk} tone={RISK_TONES[risk]}>
          {t(risk, { count: counts[risk] })}
        </Badge>
      ))}
    </span>
  );
}
