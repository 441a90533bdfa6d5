import { SharingLinksPage } from '@/components/sharing-links/sharing-links-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('sharingLinks.title');

export default function Page() {
  return <SharingLinksPage />;
}
