import type { ReactNode } from 'react';
import { CustomerLayout } from '@/components/customers/customer-layout';

export default async function Layout({ params, children }: { params: Promise<{ id: string }>; children: ReactNode }) {
  return <CustomerLayout id={(await params).id}>{children}</CustomerLayout>;
}
