import { OverviewPage } from '@/components/overview/overview-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('overview.title');

export default function Page() {
  return <OverviewPage />;
}
