import { Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { EmptyState } from '@/components/ui/empty-state';

/** Its reader has no account, so it leads nowhere. */
export function DeadEnd({ reason }: { reason: 'gone' | 'interrupted' }) {
  const t = useTranslations(`invitation.${reason}`);
  return (
    <main className="flex min-h-dvh">
      <EmptyState wholePage icon={Link2Off} title={t('title')} description={t('description')} />
    </main>
  );
}
