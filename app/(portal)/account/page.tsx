import { AccountPage } from '@/components/account/account-page';
import { titled } from '@/components/shell/titled';
import { hasEntraSignIn } from '@/server/auth/entra';

export const generateMetadata = titled('account.title');

export default async function Page({ searchParams }: { searchParams: Promise<{ error?: unknown }> }) {
  return <AccountPage offersEntra={hasEntraSignIn()} entraError={(await searchParams).error} />;
}
