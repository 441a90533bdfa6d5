import { FindingsPage } from '@/components/findings/findings-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('findings.title');

export default function Page() {
  return <FindingsPage />;
}
