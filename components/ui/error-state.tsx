'use client';

import { CircleAlert, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useErrorText } from '@/components/api/use-error-text';
import { Button } from './button';
import { EmptyState } from './empty-state';

interface ErrorStateProps {
  error: Error;
  onRetry: () => unknown;
  wholePage?: boolean;
}

export function ErrorState({ error, onRetry, wholePage }: ErrorStateProps) {
  const t = useTranslations('ui');
  const errorText = useErrorText();
  return (
    <div role="alert" className="flex flex-1">
      <EmptyState
        icon={CircleAlert}
        title={t('loadFailed')}
        description={errorText(error)}
        wholePage={wholePage}
        action={
          <Button icon={RotateCw} onClick={() => onRetry()}>
            {t('tryAgain')}
          </Button>
        }
      />
    </div>
  );
}
