import { requireViewer } from '@/components/auth/require-viewer';
import { NewScanPage } from '@/components/new-scan/new-scan-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('newScan.title');

export default async function Page() {
  await requireViewer('operator');
  return <NewScanPage />;
}
