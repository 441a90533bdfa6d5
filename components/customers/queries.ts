import { useApiQuery } from '@/components/api/hooks';
import type { Customer } from '@/components/api/types';
import { useHasRole } from '@/components/auth/viewer';
import { canConnect } from '@/components/connection/connection-state';
import { isActive } from '@/components/scans/scan-state';
import type { PickerMatches } from '@/components/ui/picker';

const MATCHES_SHOWN = 20;

export const isBeingScanned = ({ latest_scan }: Customer) => latest_scan !== null && isActive(latest_scan);

/** Also true just after a customer has opened all its sites, while its latest results are still those of a few. */
export const coversSelectedSites = ({ selected_sites, latest_tenant_scan }: Customer) =>
  selected_sites !== null || Boolean(latest_tenant_scan?.selected_sites_only);

/** A customer that has never been connected has no overview, and whoever can connect it is taken to its settings. */
export const useAwaitsSetup = (customer: Customer) =>
  useHasRole('admin') && !canConnect(customer) && customer.latest_scan === null;

export const useCustomer = (id: string | null) => useApiQuery('getTenant', id ? { id } : null);

export function useCustomerMatches(search: string): PickerMatches {
  const { data, error, isPlaceholderData } = useApiQuery(
    'listTenants',
    { q: search, limit: MATCHES_SHOWN },
    { keepPrevious: true },
  );
  return {
    options: data?.items.map(({ id, name }) => ({ value: id, label: name })),
    more: Boolean(data?.next_cursor),
    outdated: isPlaceholderData,
    error,
  };
}
