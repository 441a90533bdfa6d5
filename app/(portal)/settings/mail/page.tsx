import { requireViewer } from '@/components/auth/require-viewer';
import { MailPage } from '@/components/mail/mail-page';
import { titled } from '@/components/shell/titled';
import { sessionActor } from '@/server/auth/session';
import { database } from '@/server/database';
import { getMailSettings } from '@/server/mail/settings/get-mail-settings';

export const generateMetadata = titled('mail.title');

export default async function Page() {
  await requireViewer('admin');
  return <MailPage initial={await getMailSettings({ db: database(), actor: await sessionActor() }, {})} />;
}
