'use client';

import { useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { TabLinks } from '@/components/ui/tab-links';

const TABS = ['general', 'branding', 'mail', 'reports'] as const;

/** What the settings pages share. It holds their h1. */
export function SettingsLayout({ children }: { children: ReactNode }) {
  const t = useTranslations('settings');
  const current = useSelectedLayoutSegment() ?? 'general';
  const tabs = TABS.map((tab) => ({
    label: t(`tabs.${tab}`),
    href: tab === 'general' ? '/settings' : `/settings/${tab}`,
    current: tab === current,
  }));
  return (
    <>
      <div className="flex flex-col gap-3">
        <PageHeader title={t('title')} description={t('description')} />
        <TabLinks label={t('tabs.label')} tabs={tabs} />
      </div>
      {children}
    </>
  );
}
