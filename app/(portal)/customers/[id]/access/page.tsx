import { AccessPage } from '@/components/reach/access-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('reach.title');

export default function Page() {
  return <AccessPage />;
}
