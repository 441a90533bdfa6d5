import { useCustomer } from '@/components/customers/queries';
import { BlindNotice } from '@/components/dashboard/blind-notice';
import { BlindCustomerNotice } from '@/components/dashboard/customer-sight-notice';
import { useDashboard } from '@/components/dashboard/dashboard-query';
import { UsersUnreadNotice, useDirectoryRead } from '@/components/directory/users-unread-notice';

/** A customer that is not read adds no findings to the queue, which must not pass for having none. */
export function SightNotices({ customerId }: { customerId: string | null }) {
  const { data: dashboard, isPlaceholderData } = useDashboard(customerId ?? undefined);
  const customer = useCustomer(customerId).data;
  const users = useDirectoryRead(customerId).data;
  if (!dashboard || isPlaceholderData) return null;
  if (!customerId) return <BlindNotice dashboard={dashboard} />;
  return (
    <>
      {customer && <BlindCustomerNotice customer={customer} dashboard={dashboard} />}
      <UsersUnreadNotice directory={users?.directory} />
    </>
  );
}
