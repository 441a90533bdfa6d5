import { requireViewer } from '@/components/auth/require-viewer';
import { titled } from '@/components/shell/titled';
import { UsersPage } from '@/components/users/users-page';

export const generateMetadata = titled('users.title');

export default async function Page() {
  await requireViewer('admin');
  return <UsersPage />;
}
