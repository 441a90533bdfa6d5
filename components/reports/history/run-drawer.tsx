import { useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import { Detail, Details, TimeDetail } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { ErrorState } from '@/components/ui/error-state';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { Time } from '@/components/ui/time';
import { Addresses } from '../addresses';
import { useLiveRun } from '../making';
import { ReportFile } from '../report-file';
import type { ReportRun } from '../types';
import { useReportWords } from '../use-report-words';
import { StatusOfRun, stateOf, useRunTitle } from './run-status';
import { SettleButtons } from './settle-buttons';

export function RunDrawer({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useTranslations('reports');
  const titleOf = useRunTitle();
  const { data: run, error, refetch } = useLiveRun(id);
  return (
    <Drawer title={run ? titleOf(run) : t('history.run')} subtitle={run && <StatusOfRun run={run} />} onClose={onClose}>
      {!run && (error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />)}
      {run && (
        <>
          <Outcome run={run} />
          <Facts run={run} />
          <ReportFile run={run} />
          {!run.file && (run.status === 'ready' || run.status === 'sent') && (
            <p className="text-muted">{t('file.gone')}</p>
          )}
        </>
      )}
    </Drawer>
  );
}

function Outcome({ run }: { run: ReportRun }) {
  const t = useTranslations('reports.outcomes');
  const state = stateOf(run);
  if (state === 'sent') {
    return (
      <Callout kind="success" title={t('sent')}>
        {t('sentHint')} {run.sent_as_link && t('asLink')}
      </Callout>
    );
  }
  if (state !== 'failed' && state !== 'unknown' && state !== 'retrying') return null;
  return (
    <Callout
      kind={state === 'failed' ? 'error' : 'warning'}
      title={t(run.recipients ? state : 'notMade')}
      actions={run.needs_attention && <SettleButtons run={run} />}
    >
      {run.problem}
    </Callout>
  );
}

function Facts({ run }: { run: ReportRun }) {
  const t = useTranslations('reports');
  const { days } = useReportWords();
  return (
    <Details>
      <Detail label={t('fields.period')}>
        {days(run.period)} <span className="text-muted">({run.period.time_zone})</span>
      </Detail>
      {run.recipients && (
        <Detail label={t('recipients.label')}>
          <Addresses addresses={run.recipients} />
        </Detail>
      )}
      {run.scheduled_for ? (
        <TimeDetail label={t('history.due')} value={run.scheduled_for} />
      ) : (
        <Detail label={t('history.askedBy')}>{run.requested_by}</Detail>
      )}
      <TimeDetail label={t('history.started')} value={run.created_at} />
      <TimeDetail label={t('history.ended')} value={run.ended_at} />
      {run.attempts > 1 && <Detail label={t('history.attempts')}>{run.attempts}</Detail>}
      {stateOf(run) === 'retrying' && <TimeDetail label={t('history.nextAttempt')} value={run.next_attempt_at} />}
      {run.settled_at && (
        <Detail label={t('history.settled')}>
          {run.settled_by}, <Time value={run.settled_at} />
        </Detail>
      )}
    </Details>
  );
}
