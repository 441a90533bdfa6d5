import { CustomerPage } from '@/components/customers/customer-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('customers.one');

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  return <CustomerPage id={(await params).id} />;
}
