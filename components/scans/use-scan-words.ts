import { useTranslations } from 'next-intl';
import type { Scan } from '@/components/api/types';

/** What a scan is called, and what it covers. A one-off scan has no customer to be named after. */
export function useScanWords() {
  const t = useTranslations('scans');
  const scopeOf = (scan: Scan) =>
    t(`${scan.selected_sites_only ? 'selectedScopes' : 'scopes'}.${scan.scope}`, { file: scan.file_name ?? '' });
  return {
    nameOf: (scan: Scan) => (scan.one_off ? t('oneOff', { tenant: scan.tenant_id.slice(0, 8) }) : scan.tenant_name),
    scopeOf: (scan: Scan) => t('modeAndScope', { mode: t(`modes.${scan.mode}`), scope: scopeOf(scan) }),
  };
}
