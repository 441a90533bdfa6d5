import { useTranslations } from 'next-intl';
import { fieldRefusal } from '@/components/api/api-error';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import { useAddressLines } from '@/components/api/use-address-lines';
import type { OperationInput } from '@/server/api/handlers';
import type { ScanMode } from '@/server/scans/vocabulary';
import type { SiteList } from './use-site-list';

export interface ScanRequest {
  tenant: Pick<OperationInput<'startScan'>, 'tenant_profile_id' | 'credentials'>;
  sites: { scope: 'tenant' } | { scope: 'addresses'; text: string } | { scope: 'file'; list: SiteList };
  skipDefaultSites: boolean;
  mode: ScanMode;
}

/** Starts the scan that the form describes, and opens it. */
export function useStartScan() {
  const t = useTranslations('newScan');
  const sendLines = useAddressLines();

  async function start({ tenant, sites, skipDefaultSites, mode }: ScanRequest) {
    if (!tenant.tenant_profile_id && !tenant.credentials)
      throw fieldRefusal('tenant_profile_id', t('customer.missing'));
    const request = { ...tenant, skip_default_sites: skipDefaultSites, mode };

    if (sites.scope === 'tenant') return callApi('startScan', request);

    if (sites.scope === 'addresses') {
      return sendLines('site_urls', sites.text, (site_urls) => callApi('startScan', { ...request, site_urls }));
    }

    const { file, encoding, problem, preview } = sites.list;
    if (!file || problem) throw fieldRefusal('file', problem ?? t('file.missing'));
    // Rows are left out only after the preview has shown which.
    return callApi('importSiteList', { ...request, file, encoding, skip_rejected_rows: preview !== undefined });
  }

  return useChange(start, { goTo: ({ id }) => `/scans/${id}` });
}
