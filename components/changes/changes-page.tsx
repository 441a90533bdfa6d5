'use client';

import { useTranslations } from 'next-intl';
import { ApiError } from '@/components/api/api-error';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { SelectedSitesNotice } from '@/components/connection/selected-sites';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { coversSelectedSites } from '@/components/customers/queries';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ExportFormats, ExportMenu } from '@/components/ui/export-menu';
import { ChangeFilters } from './change-filters';
import { ChangesTable } from './changes-table';
import { RangeFields } from './range-fields';
import { UnreadSites } from './unread-sites';
import { useChangesState } from './use-changes-state';

export function ChangesPage() {
  const t = useTranslations('changes');
  const customer = useCurrentCustomer();
  const state = useChangesState(customer.id);
  const query = useApiQuery('listChanges', { ...state.selection, ...state.page }, { keepPrevious: true });
  const refused = query.error instanceof ApiError ? query.error.fields : {};
  const rangeProblem = refused.from ?? refused.to;

  return (
    <div className="flex flex-col gap-3">
      <h2 className="sr-only">{t('title')}</h2>
      <div className="flex flex-wrap items-start justify-between gap-2">
        <RangeFields state={state} sides={query.isPlaceholderData ? undefined : query.data} />
        {!rangeProblem && (
          <ExportMenu>
            <ExportFormats hrefOf={(format) => apiUrl('exportChanges', { ...state.selection, format })} />
          </ExportMenu>
        )}
      </div>
      {rangeProblem ? (
        <Callout
          kind="error"
          role="alert"
          title={t('range.refused')}
          actions={
            <Button size="sm" onClick={() => state.setRange({ from: null, to: null })}>
              {t('range.reset')}
            </Button>
          }
        >
          {rangeProblem}
        </Callout>
      ) : (
        <>
          {coversSelectedSites(customer) && <SelectedSitesNotice />}
          <UnreadSites key={JSON.stringify(state.comparison)} comparison={state.comparison} />
          <div>
            <ChangeFilters table={state.table} counts={query.data?.counts} />
            <ChangesTable query={query} table={state.table} />
          </div>
        </>
      )}
    </div>
  );
}
