import { useApiQuery } from '@/components/api/hooks';
import { useHasRole } from '@/components/auth/viewer';
import { isUnderWay } from './link-state';

/** A customer's newest link, the only one that can be live. Null if it has none, and undefined while that is unknown. */
export function useLatestLink(customerId: string) {
  const input = useHasRole('admin') ? { tenant_profile_id: customerId, limit: 1 } : null;
  const { data } = useApiQuery('listLinks', input, { liveWhile: ({ items }) => items.some(isUnderWay) });
  return data && (data.items[0] ?? null);
}
