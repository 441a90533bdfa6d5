'use client';

import { CircleAlert, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export interface CrashProps {
  /** Next logs an error on the server under its digest, and sends the browser only that. */
  error: Error & { digest?: string };
  retry: () => void;
}

export function CrashState({ error: { digest }, retry }: CrashProps) {
  const t = useTranslations('shell.crash');
  return (
    <EmptyState
      wholePage
      icon={CircleAlert}
      title={t('title')}
      description={
        <>
          {t('description')} {digest && t('reference', { digest })}
        </>
      }
      action={
        <Button icon={RotateCw} onClick={() => retry()}>
          {t('action')}
        </Button>
      }
    />
  );
}
