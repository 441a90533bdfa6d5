import { requireViewer } from '@/components/auth/require-viewer';
import { NewReportPage } from '@/components/reports/editor/editor-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('reports.editor.new');

export default async function Page() {
  await requireViewer('reporter');
  return <NewReportPage />;
}
