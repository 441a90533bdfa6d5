import { ScansPage } from '@/components/scans/scans-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('scans.title');

export default function Page() {
  return <ScansPage />;
}
