import { useTranslations } from 'next-intl';
import { Callout } from '@/components/ui/callout';
import type { OperationOutput } from '@/server/api/handlers';
import type { Report } from '../types';

type Coverage = OperationOutput<'listReportRows'>['coverage'];

/** What the rows say nothing of, so that few rows are not taken for good news. */
export function UnreadNotice({ report, coverage }: { report: Report; coverage: Coverage }) {
  const t = useTranslations('reports.rows.unread');
  const { last_read_at, selected_only, unread, unread_total } = coverage;
  if (!last_read_at) {
    return (
      <Callout kind="warning" title={t('nothing')}>
        {t('nothingHint')}
      </Callout>
    );
  }
  if (unread_total === 0) return selected_only && <Callout kind="info">{t('selectedOnly')}</Callout>;

  const lines = unread.map(({ tenant_name, address, reason }) => {
    const what = address ?? (report.scope !== 'one' && tenant_name);
    return what ? `${what}: ${reason}` : reason;
  });
  return (
    <Callout kind="warning" title={t('title')}>
      <ul className="list-disc pl-4">
        {[...new Set(lines)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {unread_total > unread.length && <p>{t('more', { count: unread_total - unread.length })}</p>}
      {selected_only && <p>{t('selectedOnly')}</p>}
    </Callout>
  );
}
