import { CustomersPage } from '@/components/customers/customers-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('customers.title');

export default function Page() {
  return <CustomersPage />;
}
