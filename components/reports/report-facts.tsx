import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Detail, Details } from '@/components/ui/details';
import { Time } from '@/components/ui/time';
import { REPORT_SECTIONS } from '@/server/reports/vocabulary';
import { Addresses } from './addresses';
import { PeriodBadge } from './period-badge';
import type { Report } from './types';
import { useReportWords } from './use-report-words';

const Quiet = ({ children }: { children: ReactNode }) => <span className="inline-block text-muted">{children}</span>;

export function ReportFacts({ report }: { report: Report }) {
  return (
    <Card className="grid items-start gap-x-10 gap-y-2.5 p-4 xl:grid-cols-2">
      <Contents report={report} />
      <Sending report={report} />
    </Card>
  );
}

function Contents({ report }: { report: Report }) {
  const t = useTranslations('reports');
  const { audience, days } = useReportWords();
  const { scope, sections } = report;
  return (
    <Details>
      <Detail label={t(scope === 'one' ? 'fields.customer' : 'fields.customers')}>
        {scope === 'several' ? report.tenant_names.join(', ') : audience(report)}
      </Detail>
      <Detail label={t('fields.period')}>
        <span className="-my-0.5 flex min-h-6 flex-wrap items-center gap-x-2">
          <PeriodBadge report={report} />
          {report.relative_period && <Quiet>{days(report.period)}</Quiet>}
        </span>
      </Detail>
      <Detail label={t('fields.language')}>{t(`languages.${report.language}`)}</Detail>
      <Detail label={t('fields.sections')}>
        {sections.length === REPORT_SECTIONS.length
          ? t('allSections')
          : sections.map((section) => t(`sections.${section}.name`)).join(', ')}
      </Detail>
    </Details>
  );
}

function Sending({ report }: { report: Report }) {
  const t = useTranslations('reports');
  const { schedule, covering } = useReportWords();
  const { next_run_at, next_run_period, schedule_recipients, outside_recipients } = report;
  return (
    <Details>
      <Detail label={t('fields.schedule')}>
        {report.schedule_enabled ? (
          <>
            {schedule(report)} <Quiet>({report.period.time_zone})</Quiet>
          </>
        ) : (
          <Quiet>{t('schedule.off')}</Quiet>
        )}
      </Detail>
      {next_run_at && next_run_period && (
        <Detail label={t('fields.nextRun')}>
          <Time value={next_run_at} /> <Quiet>{covering(next_run_period)}</Quiet>
        </Detail>
      )}
      <Detail label={t('recipients.label')}>
        {schedule_recipients.length > 0 ? (
          <Addresses addresses={schedule_recipients} />
        ) : (
          <Quiet>{t('recipients.none')}</Quiet>
        )}
        {outside_recipients.length > 0 && (
          <span className="mt-0.5 flex gap-1.5 text-amber text-xs">
            <TriangleAlert className="mt-px size-3.5" />
            {t('outside.listed', { addresses: outside_recipients.join(', ') })}
          </span>
        )}
      </Detail>
      <Detail label={t('fields.template')}>
        {t(report.email_body_template ? 'template.own' : 'template.default')}
      </Detail>
    </Details>
  );
}
