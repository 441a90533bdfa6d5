import { FixPage } from '@/components/fixes/fix-page';
import { titled } from '@/components/shell/titled';

export const generateMetadata = titled('fixes.one');

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  return <FixPage id={(await params).id} />;
}
