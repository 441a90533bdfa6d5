import { useTranslations } from 'next-intl';
import { useApiQuery, useRefreshOnChange } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { Progress } from '@/components/ui/progress';
import { RelativeTime } from '@/components/ui/time';

/** The progress, and then the result, of the latest time that a scan's links were read again. */
export function LinkRefreshStatus({ scanId }: { scanId: string }) {
  const t = useTranslations('scans.links');
  const { data } = useApiQuery(
    'summarizeLinks',
    { id: scanId },
    { liveWhile: ({ latest_refresh }) => latest_refresh?.finished_at === null },
  );
  const refresh = data?.latest_refresh;
  useRefreshOnChange(data && (refresh?.finished_at ?? null));
  if (!refresh) return null;

  const { status, finished_at, message, links_total: total, links_read: read, links_unread: unread } = refresh;
  if (!finished_at) {
    return (
      <Card className="flex flex-col gap-2 p-4">
        <p className="tabular-nums">{t('progress', { done: read + unread, total })}</p>
        <Progress label={t('action')} done={read + unread} total={total} />
      </Card>
    );
  }
  const result = t.rich('result', { read, total, time: () => <RelativeTime value={finished_at} /> });
  return status === 'completed' ? (
    <Callout kind="success" role="status">
      {result}
    </Callout>
  ) : (
    <Callout kind="warning" role="status" title={result}>
      {t('kept')} {message}
    </Callout>
  );
}
