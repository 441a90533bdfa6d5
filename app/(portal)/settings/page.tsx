import { requireViewer } from '@/components/auth/require-viewer';
import { SettingsPage } from '@/components/settings/settings-page';
import { timeZones } from '@/components/settings/time-zones';
import { titled } from '@/components/shell/titled';
import { sessionActor } from '@/server/auth/session';
import { database } from '@/server/database';
import { getSettings } from '@/server/settings/get-settings';

export const generateMetadata = titled('settings.title');

export default async function Page() {
  await requireViewer('admin');
  const saved = await getSettings({ db: database(), actor: await sessionActor() }, {});
  return <SettingsPage saved={saved} timeZones={timeZones()} />;
}
