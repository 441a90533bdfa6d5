import {
  Ban,
  CircleCheck,
  CircleDashed,
  CircleMinus,
  CircleX,
  Hourglass,
  LoaderCircle,
  TriangleAlert,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Status, type StatusLook } from '@/components/ui/status';
import type { JobStatus, TargetStatus } from '@/server/scans/vocabulary';

const LOOKS: Record<JobStatus | TargetStatus | 'waiting', StatusLook> = {
  waiting: { icon: Hourglass, tone: 'neutral' },
  queued: { icon: CircleDashed, tone: 'neutral' },
  running: { icon: LoaderCircle, tone: 'accent', spin: true },
  completed: { icon: CircleCheck, tone: 'green' },
  completed_with_errors: { icon: TriangleAlert, tone: 'amber' },
  partial: { icon: TriangleAlert, tone: 'amber' },
  failed: { icon: CircleX, tone: 'red' },
  skipped: { icon: CircleMinus, tone: 'neutral' },
  cancelled: { icon: Ban, tone: 'neutral' },
};

/** The status of a scan or of one of its targets. */
export function ScanStatus({ status }: { status: keyof typeof LOOKS }) {
  const t = useTranslations('scans.statuses');
  return <Status {...LOOKS[status]}>{t(status)}</Status>;
}
