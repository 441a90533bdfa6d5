import { ReportSettingsPage } from '@/components/settings/report-settings-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('settings.reportsTitle');

export default function Page() {
  return <ReportSettingsPage />;
}
