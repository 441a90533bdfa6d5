import { DashboardPage } from '@/components/dashboard/dashboard-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('dashboard.title');

export default function Page() {
  return <DashboardPage />;
}
