import { ChangesPage } from '@/components/changes/changes-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('changes.title');

export default function Page() {
  return <ChangesPage />;
}
