'use client';

import { useTranslations } from 'next-intl';
import { useCustomer } from '@/components/customers/queries';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { ExportMenu } from './export-menu';
import { FindingDrawer } from './finding-drawer';
import { FindingsQueue } from './findings-queue';
import { STATE_TABS, useFindingsState } from './use-findings-state';

export function FindingsPage() {
  const t = useTranslations('findings');
  const state = useFindingsState();
  const customer = useCustomer(state.filters.customer).data;
  const { finding } = state.view;
  return (
    <>
      <PageHeader
        title={t('title')}
        trail={customer && [{ label: customer.name, href: `/customers/${customer.id}` }]}
        description={t('description')}
        actions={<ExportMenu state={state} />}
      />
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
