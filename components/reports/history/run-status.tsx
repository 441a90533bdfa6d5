import { CircleCheck, CircleHelp, CircleX, Clock, FileCheck, LoaderCircle, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import type { RunStatus } from '@/server/reports/vocabulary';
import { isUnderWay } from '../progress';
import type { ReportRun } from '../types';

export const RUN_LOOKS = {
  queued: { icon: Clock, tone: 'neutral' },
  generating: { icon: LoaderCircle, tone: 'accent', spin: true },
  ready: { icon: FileCheck, tone: 'green' },
  sending: { icon: LoaderCircle, tone: 'accent', spin: true },
  retrying: { icon: RotateCw, tone: 'amber' },
  sent: { icon: CircleCheck, tone: 'green' },
  failed: { icon: CircleX, tone: 'red' },
  unknown: { icon: CircleHelp, tone: 'amber' },
} satisfies Record<RunStatus | 'retrying', StatusLook>;

export const stateOf = (run: ReportRun) => (isUnderWay(run) && run.problem ? 'retrying' : run.status);

/** A failure that someone has dealt with is history, so it has no colour. */
export function StatusOfRun({ run }: { run: ReportRun }) {
  const t = useTranslations('reports.states');
  const state = stateOf(run);
  return (
    <Status {...RUN_LOOKS[state]} {...(run.settled_at && { tone: 'neutral' })}>
      {t(state)}
    </Status>
  );
}

export function useRunTitle() {
  const t = useTranslations('reports');
  return ({ trigger, format }: ReportRun) =>
    trigger === 'schedule' || trigger === 'send' ? t(`history.kinds.${trigger}`) : t(`formats.${format}.name`);
}
