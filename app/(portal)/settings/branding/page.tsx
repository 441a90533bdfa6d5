import { BrandingPage } from '@/components/branding/branding-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('branding.title');

export default function Page() {
  return <BrandingPage />;
}
