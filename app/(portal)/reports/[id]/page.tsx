import { ReportPage } from '@/components/reports/report-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('reports.one');

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  return <ReportPage id={(await params).id} />;
}
