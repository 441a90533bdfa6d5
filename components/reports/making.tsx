import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { WorkerWarning } from '@/components/shell/worker-warning';
import { Progress } from '@/components/ui/progress';
import { isUnderWay } from './progress';
import type { ReportRun } from './types';

export const useLiveRun = (id: string | undefined) =>
  useApiQuery('getReportRun', id ? { id } : null, { liveWhile: isUnderWay });

/** While a worker makes a file. There is no run yet at the very start. */
export function Making({ run }: { run: ReportRun | undefined }) {
  const t = useTranslations('reports.making');
  const step = t(run?.status === 'generating' ? 'generating' : 'queued');
  return (
    <div aria-busy className="flex w-full flex-col gap-3">
      <p role="status" className="text-muted">
        {step}
      </p>
      <Progress label={step} done={0} total={0} />
      <WorkerWarning />
    </div>
  );
}
