import { CustomerReportsPage } from '@/components/reports/list/reports-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('reports.title');

export default function Page() {
  return <CustomerReportsPage />;
}
