import { Ban } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { OnboardingLink } from '@/components/api/types';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { toast } from '@/components/ui/toast';
import { isLive } from './link-state';

export function RevokeButton({ link }: { link: OnboardingLink }) {
  const t = useTranslations('onboarding.revoke');
  const [asking, setAsking] = useState(false);
  const revoke = useApiMutation('revokeLink', {
    onSuccess() {
      toast.success(t('done'));
      setAsking(false);
    },
  });
  if (!isLive(link)) return null;
  return (
    <>
      <Button size="sm" icon={Ban} className="self-start" onClick={() => setAsking(true)}>
        {t('action')}
      </Button>
      {asking && (
        <ConfirmDialog
          title={t('title', { name: link.name })}
          description={t('description')}
          confirmLabel={t('action')}
          change={revoke}
          onConfirm={() => revoke.mutate({ id: link.id })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
