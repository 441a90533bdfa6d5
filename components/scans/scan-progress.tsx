import { useTranslations } from 'next-intl';
import type { Scan } from '@/components/api/types';
import { Progress } from '@/components/ui/progress';
import { Duration, Time } from '@/components/ui/time';
import { progressOf } from './scan-state';

export function ScanProgress({ scan }: { scan: Scan }) {
  const t = useTranslations('scans.progress');
  const { done, total } = progressOf(scan);
  const { waiting_until: waitingUntil, message } = scan;
  const stage = scan.waiting ? 'waiting' : scan.status === 'queued' ? 'queued' : 'finding';
  return (
    <div className="flex flex-col gap-2">
      <div className="flex justify-between gap-3">
        <p className="tabular-nums">{total > 0 && !scan.waiting ? t('sites', { done, total }) : t(stage)}</p>
        <p className="text-muted">
          <Duration from={scan.started_at ?? scan.created_at} to={null} />
        </p>
      </div>
      <Progress label={t('label')} done={done} total={total} />
      {waitingUntil && (
        <p className="text-muted">
          {t.rich('throttled', { time: () => <Time value={waitingUntil} format="precise" /> })}
        </p>
      )}
      {message && <p className="text-muted">{message}</p>}
    </div>
  );
}
