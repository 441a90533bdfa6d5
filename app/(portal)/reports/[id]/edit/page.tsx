import { requireViewer } from '@/components/auth/require-viewer';
import { EditReportPage } from '@/components/reports/editor/editor-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('reports.editor.edit');

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  await requireViewer('reporter');
  return <EditReportPage id={(await params).id} />;
}
