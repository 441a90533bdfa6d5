import { KeyRound, Pause, Pencil, Play, Send, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ChangeButton } from './change-button';
import { RenewSecretDialog } from './signing-secret';
import type { Webhook } from './types';
import { WebhookDialog } from './webhook-dialog';

export function WebhookActions({ webhook, onDeleted }: { webhook: Webhook; onDeleted: () => void }) {
  const t = useTranslations('alerts');
  const { id, name, enabled, format } = webhook;
  const [dialog, setDialog] = useState<'edit' | 'renew' | 'delete'>();
  const close = () => setDialog(undefined);
  // The drawer closes before the page reloads, or it would ask for a webhook that is gone.
  const deletion = useChange(() => callApi('deleteWebhook', { id }).then(onDeleted));
  return (
    <div className="flex flex-wrap gap-2">
      <ChangeButton variant="primary" icon={Send} change={() => callApi('testWebhook', { id })}>
        {t('webhooks.test')}
      </ChangeButton>
      <Button icon={Pencil} onClick={() => setDialog('edit')}>
        {t('webhooks.edit')}
      </Button>
      <ChangeButton icon={enabled ? Pause : Play} change={() => callApi('updateWebhook', { id, enabled: !enabled })}>
        {t(enabled ? 'webhooks.switchOff' : 'webhooks.switchOn')}
      </ChangeButton>
      {format === 'json' && (
        <Button icon={KeyRound} onClick={() => setDialog('renew')}>
          {t('secret.renew')}
        </Button>
      )}
      <Button icon={Trash2} onClick={() => setDialog('delete')}>
        {t('delete.action')}
      </Button>
      {dialog === 'edit' && <WebhookDialog webhook={webhook} onClose={close} />}
      {dialog === 'renew' && <RenewSecretDialog webhook={webhook} onClose={close} />}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={t('delete.title', { name })}
          description={t('delete.description')}
          confirmLabel={t('delete.confirm')}
          change={deletion}
          onConfirm={() => deletion.mutate(undefined)}
          onClose={close}
        />
      )}
    </div>
  );
}
