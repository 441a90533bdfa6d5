import { ChevronDown, Download, FileSpreadsheet, FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import { sitePath } from '@/components/targets/target';
import { Button } from '@/components/ui/button';
import { Menu, MenuDownload, MenuGroup, MenuSeparator } from '@/components/ui/menu';

/** Offers the whole scan and, when the table is filtered by one, that site. */
export function ExportMenu({ scanId, siteUrl }: { scanId: string; siteUrl: string | null }) {
  const t = useTranslations('scans.export');
  const formats = (site_url?: string) => (
    <>
      <MenuDownload icon={FileSpreadsheet} href={apiUrl('exportScan', { id: scanId, site_url })}>
        {t('xlsx')}
      </MenuDownload>
      <MenuDownload icon={FileText} href={apiUrl('exportScan', { id: scanId, site_url, format: 'csv' })}>
        {t('csv')}
      </MenuDownload>
    </>
  );
  return (
    <Menu
      trigger={
        <Button variant="primary" icon={Download}>
          {t('action')}
          <ChevronDown className="-mr-0.5 size-3.5" />
        </Button>
      }
    >
      <MenuGroup label={t('allSites')}>{formats()}</MenuGroup>
      {siteUrl && (
        <>
          <MenuSeparator />
          <MenuGroup label={t('oneSite', { site: sitePath(siteUrl) })}>{formats(siteUrl)}</MenuGroup>
        </>
      )}
    </Menu>
  );
}
