import { ChevronDown, Download, FileSpreadsheet, FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Menu, MenuDownload } from '@/components/ui/menu';

export function ExportButton({ hrefOf }: { hrefOf: (format: 'xlsx' | 'csv') => string }) {
  const t = useTranslations('scans.export');
  return (
    <Menu
      trigger={
        <Button icon={Download} className="ml-auto">
          {t('action')}
          <ChevronDown className="-mr-0.5 size-3.5" />
        </Button>
      }
    >
      <MenuDownload icon={FileSpreadsheet} href={hrefOf('xlsx')}>
        {t('xlsx')}
      </MenuDownload>
      <MenuDownload icon={FileText} href={hrefOf('csv')}>
        {t('csv')}
      </MenuDownload>
    </Menu>
  );
}

/** A table's filters, with what acts on its rows opposite them. */
export function Toolbar({ children }: { children: ReactNode }) {
  return <div className="mb-3 flex flex-wrap items-start gap-x-4 gap-y-2 *:first:mb-0 *:first:grow">{children}</div>;
}
