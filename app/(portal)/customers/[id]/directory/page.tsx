import { DirectoryPage } from '@/components/directory/directory-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('directory.title');

export default function Page() {
  return <DirectoryPage />;
}
