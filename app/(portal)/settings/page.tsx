import { requireViewer } from '@/components/auth/require-viewer';
import { SettingsPage } from '@/components/settings/settings-page';
import { timeZones } from '@/components/settings/time-zones';
import { titled } from '@/components/shell/titled';
import { currentInstallation } from '@/server/i18n/current-installation';

export const generateMetadata = titled('settings.title');

export default async function Page() {
  await requireViewer('admin');
  const { provider_name, time_zone } = await currentInstallation();
  return <SettingsPage saved={{ provider_name, time_zone }} timeZones={timeZones()} />;
}
