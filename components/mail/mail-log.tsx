import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { useApiQuery } from '@/components/api/hooks';
import { EmptyState } from '@/components/ui/empty-state';
import { Section } from '@/components/ui/section';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar } from '@/components/ui/table/filters';
import { CellNote, RowButton } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { MAIL_PURPOSES, MAIL_STATUSES, MAILS_KEPT_DAYS } from '@/server/mail/vocabulary';
import { MailDrawer } from './mail-drawer';
import { isUnderWay, MailStatus } from './mail-status';
import type { Mail } from './types';

const FILTERS = { purpose: parseAsStringLiteral(MAIL_PURPOSES), status: parseAsStringLiteral(MAIL_STATUSES) };

export function MailLog() {
  const t = useTranslations('mail');
  const [openId, open] = useQueryState('mail');
  const table = useTableState({
    filters: FILTERS,
    sorts: { created_at: 'desc' },
    defaultSort: 'created_at',
    keepsScroll: true,
  });
  const query = useApiQuery('listMails', table.input, {
    keepPrevious: true,
    liveWhile: ({ items }) => items.some(isUnderWay),
  });
  return (
    <Section title={t('log.title')} aside={t('log.kept', { days: MAILS_KEPT_DAYS })}>
      <div>
        <FilterBar state={table}>
          <ChoiceFilter
            label={t('log.purpose')}
            value={table.filters.purpose}
            options={MAIL_PURPOSES.map((value) => ({ value, label: t(`purposes.${value}`) }))}
            onChange={(purpose) => table.filterBy({ purpose })}
          />
          <ChoiceFilter
            label={t('log.status')}
            value={table.filters.status}
            options={MAIL_STATUSES.map((value) => ({ value, label: t(`states.${value}`) }))}
            onChange={(status) => table.filterBy({ status })}
          />
        </FilterBar>
        <DataTable
          label={t('log.title')}
          columns={useColumns(open)}
          query={query}
          state={table}
          empty={<EmptyState icon={Send} title={t('log.empty.title')} description={t('log.empty.description')} />}
        />
      </div>
      {openId && <MailDrawer id={openId} onClose={() => open(null)} />}
    </Section>
  );
}

function useColumns(onOpen: (id: string) => void): Column<Mail, 'created_at'>[] {
  const t = useTranslations('mail');
  return [
    {
      header: t('log.subject'),
      cell: ({ id, subject, recipients }) => (
        <>
          <RowButton onClick={() => onOpen(id)}>{subject}</RowButton>
          <CellNote>{recipients.join(', ')}</CellNote>
        </>
      ),
    },
    { header: t('log.purpose'), from: 'md', className: 'w-40', cell: ({ purpose }) => t(`purposes.${purpose}`) },
    {
      header: t('log.created'),
      sort: 'created_at',
      from: 'sm',
      className: 'w-36',
      cell: ({ created_at }) => <RelativeTime value={created_at} />,
    },
    { header: t('log.status'), className: 'w-32', cell: (mail) => <MailStatus mail={mail} /> },
  ];
}
