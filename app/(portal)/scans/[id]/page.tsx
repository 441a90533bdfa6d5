import { ScanPage } from '@/components/scans/scan-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('scans.one');

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  return <ScanPage id={(await params).id} />;
}
