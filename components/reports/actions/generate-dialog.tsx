import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/error-state';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { RadioCards } from '@/components/ui/radio-cards';
import { REPORT_FORMATS, type ReportFormat } from '@/server/reports/vocabulary';
import { Making, useLiveRun } from '../making';
import { isUnderWay } from '../progress';
import { ReportFile } from '../report-file';
import type { Report } from '../types';
import { useReportWords } from '../use-report-words';

export function GenerateDialog({ report, onClose }: { report: Report; onClose: () => void }) {
  const t = useTranslations('reports');
  const { audience, days } = useReportWords();
  const [format, setFormat] = useState<ReportFormat>('pdf');
  const [merge, setMerge] = useState(true);
  const generate = useApiMutation('generateReport');
  return (
    <Dialog
      wide
      title={t('generate.title', { name: report.name })}
      description={`${audience(report)} · ${days(report.period)}`}
      onClose={onClose}
    >
      {generate.data ? (
        <Outcome runId={generate.data.id} onBack={generate.reset} />
      ) : (
        <Form change={generate} onSubmit={() => generate.mutate({ id: report.id, format, merge })}>
          <RadioCards
            label={t('generate.format')}
            value={format}
            onChange={setFormat}
            options={REPORT_FORMATS.map((value) => ({
              value,
              label: t(`formats.${value}.name`),
              hint: t(`formats.${value}.hint`),
            }))}
          />
          {format === 'html' && (
            <Checkbox
              label={t('generate.merge')}
              hint={t('generate.mergeHint')}
              checked={merge}
              onChange={(event) => setMerge(event.target.checked)}
            />
          )}
          <FormError />
          <DialogActions>
            <SubmitButton>{t('actions.generate')}</SubmitButton>
          </DialogActions>
        </Form>
      )}
    </Dialog>
  );
}

function Outcome({ runId, onBack }: { runId: string; onBack: () => void }) {
  const t = useTranslations('reports');
  const { data: run, error, refetch } = useLiveRun(runId);
  if (error && !run) return <ErrorState error={error} onRetry={refetch} />;
  if (!run || isUnderWay(run)) {
    return (
      <>
        <Making run={run} />
        <p className="text-muted text-xs">{t('generate.mayClose')}</p>
      </>
    );
  }
  return (
    <>
      <div role="alert">
        {run.file ? <ReportFile run={run} /> : <Callout kind="error">{run.problem ?? t('file.gone')}</Callout>}
      </div>
      <DialogActions dismissLabel={t('done')}>
        <Button onClick={onBack}>{t(run.file ? 'generate.another' : 'generate.back')}</Button>
      </DialogActions>
    </>
  );
}
