import { FixesPage } from '@/components/fixes/fixes-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('fixes.title');

export default function Page() {
  return <FixesPage />;
}
