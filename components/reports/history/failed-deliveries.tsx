import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { useViewer } from '@/components/auth/viewer';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { Section } from '@/components/ui/section';
import { TONES } from '@/components/ui/tone';
import { UNDER_WAY } from '../progress';
import type { ReportRun } from '../types';
import { useReportWords } from '../use-report-words';
import { RUN_LOOKS } from './run-status';
import { SettleButtons } from './settle-buttons';

const SHOWN = 3;

interface FailedDeliveriesProps {
  of?: { report_id?: string; tenant_profile_id?: string };
}

/** The latest deliveries that wait for a person. Without any, it takes no room. */
export function FailedDeliveries(props: FailedDeliveriesProps) {
  const { role, limited } = useViewer();
  // A customer's own contact can do nothing about the provider's mail.
  return role === 'viewer' && limited ? null : <Failures {...props} />;
}

function Failures({ of = {} }: FailedDeliveriesProps) {
  const t = useTranslations('reports.failures');
  const errorText = useErrorText();
  const underWay = useApiQuery(
    'listReportRuns',
    { ...of, status: UNDER_WAY, limit: 1 },
    { liveWhile: ({ total }) => total > 0 },
  );
  const moreMayFail = Boolean(underWay.data?.total);
  // Asked second, so that a delivery which fails between the two questions is in one of the answers.
  const { data: page, error } = useApiQuery(
    'listReportRuns',
    underWay.isPending ? null : { ...of, needs_attention: true, limit: SHOWN },
    { liveWhile: () => moreMayFail },
  );
  useRefreshOnChange(underWay.data && String(moreMayFail));

  if (error && !page) {
    return (
      <Callout kind="warning" title={t('unloaded')}>
        {errorText(error)}
      </Callout>
    );
  }
  if (!page?.total) return null;
  const everything = of.report_id
    ? `/reports/${of.report_id}?tab=history`
    : `/reports?${new URLSearchParams({ ...of, needs_attention: 'true' })}`;
  const showAll = (
    <Link href={everything} className="link whitespace-nowrap">
      {t('showAll')}
    </Link>
  );
  return (
    <Section title={t('title', { count: page.total })} aside={page.total > SHOWN && showAll}>
      <Card>
        <ul className="divide-y">
          {page.items.map((run) => (
            <Failure key={run.id} run={run} />
          ))}
        </ul>
      </Card>
    </Section>
  );
}

function Failure({ run }: { run: ReportRun }) {
  const t = useTranslations('reports');
  const { delivery } = useReportWords();
  const state = run.status === 'unknown' ? 'unknown' : 'failed';
  const { icon: Icon, tone } = RUN_LOOKS[state];
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2.5">
      <div className="flex min-w-0 flex-1 basis-72 items-start gap-3">
        <span
          className={cn(
            'mt-1.5 grid size-7 shrink-0 place-items-center rounded-md',
            TONES[tone].soft,
            TONES[tone].text,
          )}
        >
          <Icon />
        </span>
        <div className="wrap-anywhere min-w-0">
          <Link
            href={`/reports/${run.report_id}?tab=history&run=${run.id}`}
            prefetch={false}
            className="rounded-xs font-medium hover:underline"
          >
            {delivery(run)}
          </Link>
          <p title={run.problem ?? undefined} className="line-clamp-2 text-muted">
            <span className={TONES[tone].text}>{t(`outcomes.${state}`)}.</span> {run.problem}
          </p>
        </div>
      </div>
      <div className="flex gap-2 empty:hidden max-sm:ml-10">
        <SettleButtons run={run} />
      </div>
    </li>
  );
}
