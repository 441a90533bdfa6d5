import { Compass } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export function NotFoundState() {
  const t = useTranslations('shell.notFound');
  return (
    <EmptyState
      wholePage
      icon={Compass}
      title={t('title')}
      description={t('description')}
      action={
        <Button asChild>
          <Link href="/">{t('action')}</Link>
        </Button>
      }
    />
  );
}
