import { useTranslations } from 'next-intl';
import { ShownOnce } from '@/components/access/shown-once';
import { useApiMutation } from '@/components/api/hooks';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { SECRET_OVERLAP_HOURS } from '@/server/alerts/vocabulary';
import type { Webhook } from './types';

export function SigningSecretDialog({ secret, onClose }: { secret: string; onClose: () => void }) {
  const t = useTranslations('alerts.secret');
  return (
    <Dialog wide title={t('title')} description={t('use')} onClose={onClose}>
      <ShownOnce value={secret} label={t('label')} onDone={onClose} />
    </Dialog>
  );
}

export function RenewSecretDialog({ webhook: { id, name }, onClose }: { webhook: Webhook; onClose: () => void }) {
  const t = useTranslations('alerts.secret');
  const renew = useApiMutation('renewSigningSecret');
  if (renew.data) return <SigningSecretDialog secret={renew.data.signing_secret} onClose={onClose} />;
  return (
    <ConfirmDialog
      variant="primary"
      title={t('renewTitle', { name })}
      description={t('renewDescription', { hours: SECRET_OVERLAP_HOURS })}
      confirmLabel={t('renew')}
      change={renew}
      onConfirm={() => renew.mutate({ id })}
      onClose={onClose}
    />
  );
}
