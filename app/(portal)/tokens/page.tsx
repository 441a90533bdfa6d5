import { requireViewer } from '@/components/auth/require-viewer';
import { titled } from '@/components/shell/titled';
import { TokensPage } from '@/components/tokens/tokens-page';

export const generateMetadata = titled('tokens.title');

export default async function Page() {
  await requireViewer('admin');
  return <TokensPage />;
}
