import { BellOff, CircleCheck, CircleDot, EyeOff, ShieldCheck, TriangleAlert } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import type { Finding } from '@/components/api/types';
import { RiskBadge } from '@/components/risk/risk';
import { Badge } from '@/components/ui/badge';
import { Status, type StatusLook } from '@/components/ui/status';
import { DAY_MS } from '@/server/clock';
import type { Resolution } from '@/server/findings/vocabulary';

/** Long enough for Monday morning to show what came over the weekend. */
const NEW_FOR_DAYS = 3;

/** Only what is fixed is green. */
export const STANDINGS = {
  open: { icon: CircleDot, tone: 'accent' },
  accepted: { icon: ShieldCheck, tone: 'neutral' },
  removed: { icon: CircleCheck, tone: 'green' },
  object_deleted: { icon: CircleCheck, tone: 'green' },
  swallowed: { icon: TriangleAlert, tone: 'amber' },
  no_longer_checked: { icon: BellOff, tone: 'neutral' },
} satisfies Record<'open' | 'accepted' | Resolution, StatusLook>;

/** The state, or for a resolved finding the reason. */
export function FindingStanding({
  finding: { state, resolution },
}: {
  finding: Pick<Finding, 'state' | 'resolution'>;
}) {
  const t = useTranslations('findings.standings');
  const standing = resolution ?? (state === 'accepted' ? state : 'open');
  return <Status {...STANDINGS[standing]}>{t(standing)}</Status>;
}

/** A resolved finding's severity is history, so it has no colour. */
export function FindingSeverity({ finding: { severity, state, detail } }: { finding: Finding }) {
  const t = useTranslations('risk.names');
  if (state === 'resolved') return <Badge>{t(severity)}</Badge>;
  return <RiskBadge risk={severity} organisationLink={detail.link_audience === 'organization'} />;
}

export function FindingMarks({ finding }: { finding: Finding }) {
  const t = useTranslations('findings.marks');
  const age = useNow().getTime() - Date.parse(finding.opened_at);
  const mark = finding.opened_at === finding.first_seen_at ? 'new' : 'reopened';
  return (
    <>
      {finding.state === 'open' && age < NEW_FOR_DAYS * DAY_MS && (
        <span title={t(`${mark}Meaning`, { days: NEW_FOR_DAYS })} className="flex">
          <Badge tone="accent">{t(mark)}</Badge>
        </span>
      )}
      {!finding.rechecked && (
        <span title={t('notRecheckedMeaning')} className="flex">
          <Badge>
            <EyeOff />
            {t('notRechecked')}
          </Badge>
        </span>
      )}
    </>
  );
}
