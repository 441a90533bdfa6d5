import { CustomerOverview } from '@/components/dashboard/customer-overview';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('customers.one');

export default function Page() {
  return <CustomerOverview />;
}
