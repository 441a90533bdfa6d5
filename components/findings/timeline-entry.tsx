import { ArrowUpDown, CircleAlert, Clock, MessageSquare, MoveRight, RotateCcw, Undo2, Wrench } from 'lucide-react';
import Link from 'next/link';
import { useFormatter, useTranslations } from 'next-intl';
import type { FindingEvent } from '@/components/api/types';
import { cn } from '@/components/ui/cn';
import type { StatusLook } from '@/components/ui/status';
import { Time } from '@/components/ui/time';
import { TONES } from '@/components/ui/tone';
import type { EventKind } from '@/server/findings/vocabulary';
import { STANDINGS } from './finding-marks';

const LOOKS: Record<EventKind, StatusLook> = {
  opened: STANDINGS.open,
  reopened: { icon: RotateCcw, tone: 'accent' },
  resolved: STANDINGS.no_longer_checked,
  severity_changed: { icon: ArrowUpDown, tone: 'neutral' },
  moved: { icon: MoveRight, tone: 'neutral' },
  accepted: STANDINGS.accepted,
  acceptance_withdrawn: { icon: Undo2, tone: 'neutral' },
  acceptance_expired: { icon: Clock, tone: 'neutral' },
  commented: { icon: MessageSquare, tone: 'neutral' },
  fix_requested: { icon: Wrench, tone: 'neutral' },
  fix_applied: { icon: Wrench, tone: 'neutral' },
  fix_failed: { icon: CircleAlert, tone: 'red' },
};

export function TimelineEntry({ event }: { event: FindingEvent }) {
  const t = useTranslations('findings.timeline');
  const headline = useHeadline(event);
  const { icon: Icon, tone } = event.resolution ? STANDINGS[event.resolution] : LOOKS[event.kind];
  return (
    <li className="group flex gap-3">
      <div className="flex flex-col items-center gap-1 py-0.5">
        <Icon className={cn('size-4', TONES[tone].text)} />
        <div className="flex-1 border-l group-last:hidden" />
      </div>
      <div className="wrap-anywhere min-w-0 flex-1 pb-4 group-last:pb-0">
        <p className="font-medium">{headline}</p>
        <p className="text-muted text-xs">
          <Time value={event.at} />
          {event.actor_name && ` · ${event.actor_name}`}
          {event.job_id && (
            <>
              {' · '}
              <Link href={`/scans/${event.job_id}`} prefetch={false} className="link">
                {t('scan')}
              </Link>
            </>
          )}
        </p>
        {event.text && <p className="mt-1.5 whitespace-pre-line rounded-md bg-subtle px-2.5 py-1.5">{event.text}</p>}
      </div>
    </li>
  );
}

function useHeadline({ kind, state, previous_state, resolution, ...event }: FindingEvent) {
  const t = useTranslations();
  const formatter = useFormatter();
  if (resolution) return t(`findings.resolutions.${resolution}.title`);
  const endedAcceptance = kind === 'severity_changed' && previous_state === 'accepted' && state === 'open';
  return t(`findings.timeline.kinds.${endedAcceptance ? 'severity_ended_acceptance' : kind}`, {
    severity: t(`risk.names.${event.severity}`),
    previous: t(`risk.names.${event.previous_severity ?? event.severity}`),
    until: formatter.dateTime(new Date(event.accepted_until ?? event.at), 'date'),
  });
}
