import { AlertsPage } from '@/components/alerts/alerts-page';
import { requireViewer } from '@/components/auth/require-viewer';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('alerts.title');

export default async function Page() {
  await requireViewer('admin');
  return <AlertsPage />;
}
