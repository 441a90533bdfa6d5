import { ChevronDown, Download, FileSpreadsheet, FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import { Button } from '@/components/ui/button';
import { Menu, MenuDownload, MenuGroup } from '@/components/ui/menu';
import type { FindingsState } from './use-findings-state';

export function ExportMenu({ state: { filterInput, filtered } }: { state: FindingsState }) {
  const t = useTranslations('findings.export');
  const trigger = (
    <Button icon={Download}>
      {t('action')}
      <ChevronDown className="-mr-0.5 size-3.5" />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuGroup label={t(filtered ? 'filtered' : 'unfiltered', { state: filterInput.state })}>
        <MenuDownload icon={FileSpreadsheet} href={apiUrl('exportFindings', filterInput)}>
          {t('xlsx')}
        </MenuDownload>
        <MenuDownload icon={FileText} href={apiUrl('exportFindings', { ...filterInput, format: 'csv' })}>
          {t('csv')}
        </MenuDownload>
      </MenuGroup>
    </Menu>
  );
}
