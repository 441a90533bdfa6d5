import { AuditPage } from '@/components/audit/audit-page';
import { requireViewer } from '@/components/auth/require-viewer';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('audit.title');

export default async function Page() {
  await requireViewer('admin');
  return <AuditPage />;
}
