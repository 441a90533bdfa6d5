'use client';

import { useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import { CustomerTabs } from '@/components/customers/customer-tabs';
import { useCustomer } from '@/components/customers/queries';
import { ExportFormats, ExportMenu } from '@/components/ui/export-menu';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { FindingDrawer } from './finding-drawer';
import { FindingsQueue } from './findings-queue';
import { STATE_TABS, useFindingsState } from './use-findings-state';

export function FindingsPage() {
  const t = useTranslations('findings');
  const tCustomers = useTranslations('customers');
  const state = useFindingsState();
  const customer = useCustomer(state.filters.customer).data;
  const { finding } = state.view;
  return (
    <>
      <div className="flex flex-col gap-3">
        <PageHeader
          title={customer?.name ?? t('title')}
          trail={customer && [{ label: tCustomers('title'), href: '/customers' }]}
          description={!state.filters.customer && t('description')}
          actions={
            <ExportMenu>
              <ExportFormats
                label={t(state.filtered ? 'export.filtered' : 'export.unfiltered', { state: state.filterInput.state })}
                hrefOf={(format) => apiUrl('exportFindings', { ...state.filterInput, format })}
              />
            </ExportMenu>
          }
        />
        {customer && <CustomerTabs customer={customer} shown="findings" />}
      </div>
      <Tabs
        label={t('fields.state')}
        value={state.view.state}
        onChange={state.showState}
        tabs={STATE_TABS.map((value) => ({
          value,
          label: t(`states.${value}`),
          content: <FindingsQueue state={state} />,
        }))}
      />
      {finding && <FindingDrawer key={finding} id={finding} onClose={() => state.open(null)} />}
    </>
  );
}
