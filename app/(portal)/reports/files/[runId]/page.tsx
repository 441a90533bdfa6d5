import { FilePage } from '@/components/reports/file-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('reports.one');

export default async function Page({ params }: { params: Promise<{ runId: string }> }) {
  return <FilePage runId={(await params).runId} />;
}
