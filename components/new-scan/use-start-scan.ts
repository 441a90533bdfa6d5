import { useTranslations } from 'next-intl';
import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import type { OperationInput } from '@/server/api/handlers';
import type { SiteList } from './use-site-list';

export interface ScanRequest {
  tenant: Pick<OperationInput<'startScan'>, 'tenant_profile_id' | 'credentials'>;
  sites: { scope: 'tenant' } | { scope: 'addresses'; text: string } | { scope: 'file'; list: SiteList };
  skipDefaultSites: boolean;
}

const refusal = (field: string, problem: string) => new ApiError('invalid', problem, { [field]: problem });

/** Starts the scan that the form describes, and opens it. */
export function useStartScan() {
  const t = useTranslations('newScan');

  /** The API counts addresses, and the person who pasted them counts lines, empty ones included. */
  function byLine(error: unknown, lineNumbers: number[]) {
    if (!(error instanceof ApiError)) return error;
    const problems = lineNumbers.flatMap((line, index) => {
      const problem = error.fields[`site_urls.${index}`];
      return problem ? t('addresses.line', { line, problem }) : [];
    });
    if (problems.length === 0) return error;
    return new ApiError(error.code, error.message, { ...error.fields, site_urls: problems.join('\n') });
  }

  async function start({ tenant, sites, skipDefaultSites }: ScanRequest) {
    if (!tenant.tenant_profile_id && !tenant.credentials) throw refusal('tenant_profile_id', t('customer.missing'));
    const request = { ...tenant, skip_default_sites: skipDefaultSites };

    if (sites.scope === 'tenant') return callApi('startScan', request);

    if (sites.scope === 'addresses') {
      const lines = sites.text
        .split('\n')
        .map((text, index) => ({ number: index + 1, text: text.trim() }))
        .filter(({ text }) => text);
      if (lines.length === 0) throw refusal('site_urls', t('addresses.missing'));
      return callApi('startScan', { ...request, site_urls: lines.map(({ text }) => text) }).catch((error) => {
        throw byLine(
          error,
          lines.map(({ number }) => number),
        );
      });
    }

    const { file, encoding, problem, preview } = sites.list;
    if (!file || problem) throw refusal('file', problem ?? t('file.missing'));
    // Rows are left out only after the preview has shown which.
    return callApi('importSiteList', { ...request, file, encoding, skip_rejected_rows: preview !== undefined });
  }

  return useChange(start, { goTo: ({ id }) => `/scans/${id}` });
}
