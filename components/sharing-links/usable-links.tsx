import { Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { ExportButton, Toolbar } from '@/components/reach/toolbar';
import { EmptyState } from '@/components/ui/empty-state';
import { useTableState } from '@/components/ui/table/use-table-state';
import { LINK_SORTS, LinksTable } from './links-table';

/** The links that would work for someone who got hold of them. */
export function UsableLinks({ user }: { user: string }) {
  const t = useTranslations('sharingLinks.usable');
  const state = useTableState({ filters: {}, sorts: LINK_SORTS, defaultSort: 'audience', prefix: 'links.' });
  const question = { id: useCurrentCustomer().id, usable_by: user };
  const query = useApiQuery('listSharingLinks', { ...state.input, ...question }, { keepPrevious: true });
  return (
    <>
      <Toolbar>
        <p className="basis-64 self-center text-muted">{t('explanation')}</p>
        <ExportButton hrefOf={(format) => apiUrl('exportSharingLinks', { ...question, format })} />
      </Toolbar>
      <LinksTable
        label={t('title')}
        query={query}
        state={state}
        empty={<EmptyState icon={Link2Off} title={t('empty')} description={t('emptyHint')} />}
      />
    </>
  );
}
