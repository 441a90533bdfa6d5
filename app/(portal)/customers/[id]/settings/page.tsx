import { CustomerSettings } from '@/components/customers/customer-settings';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('customers.settingsTitle');

export default function Page() {
  return <CustomerSettings />;
}
