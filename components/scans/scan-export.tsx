import { useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import { sitePath } from '@/components/targets/target';
import { ExportFormats, ExportMenu } from '@/components/ui/export-menu';
import { MenuSeparator } from '@/components/ui/menu';

/** Offers the whole scan and, when the table is filtered by one, that site. */
export function ScanExport({ scanId: id, siteUrl }: { scanId: string; siteUrl: string | null }) {
  const t = useTranslations('scans.export');
  return (
    <ExportMenu variant="primary">
      <ExportFormats label={t('allSites')} hrefOf={(format) => apiUrl('exportScan', { id, format })} />
      {siteUrl && (
        <>
          <MenuSeparator />
          <ExportFormats
            label={t('oneSite', { site: sitePath(siteUrl) })}
            hrefOf={(format) => apiUrl('exportScan', { id, site_url: siteUrl, format })}
          />
        </>
      )}
    </ExportMenu>
  );
}
