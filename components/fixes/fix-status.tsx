import {
  Ban,
  CircleCheck,
  CircleDashed,
  CircleHelp,
  CircleMinus,
  CircleX,
  LoaderCircle,
  TriangleAlert,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import { type FixStatus, ITEM_STATES, type ItemState } from '@/server/fixes/vocabulary';
import type { Fix } from './types';

const BUSY: StatusLook = { icon: LoaderCircle, tone: 'accent', spin: true };
const GOOD: StatusLook = { icon: CircleCheck, tone: 'green' };
const WARNING: StatusLook = { icon: TriangleAlert, tone: 'amber' };

const LOOKS: Record<FixStatus | ItemState, StatusLook> = {
  queued: { icon: CircleDashed, tone: 'neutral' },
  running: BUSY,
  writing: BUSY,
  verifying: BUSY,
  completed: GOOD,
  fixed: GOOD,
  completed_with_errors: WARNING,
  swallowed: WARNING,
  incomplete: WARNING,
  changed: WARNING,
  unverified: { icon: CircleHelp, tone: 'amber' },
  failed: { icon: CircleX, tone: 'red' },
  skipped: { icon: CircleMinus, tone: 'neutral' },
  cancelled: { icon: Ban, tone: 'neutral' },
};

export function StatusOfFix({ status }: { status: FixStatus }) {
  const t = useTranslations('fixes.statuses');
  return <Status {...LOOKS[status]}>{t(status)}</Status>;
}

export function StateOfItem({ state }: { state: ItemState }) {
  const t = useTranslations('fixes.states');
  return <Status {...LOOKS[state]}>{t(state)}</Status>;
}

/** How many items are in each state. */
export function Tally({ counts }: Pick<Fix, 'counts'>) {
  const t = useTranslations('fixes');
  return ITEM_STATES.filter((state) => counts[state] > 0)
    .map((state) => t('tally', { state: t(`states.${state}`), count: counts[state] }))
    .join(' · ');
}
