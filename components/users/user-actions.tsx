import { Ban, CircleCheck, KeyRound, Pencil, ShieldOff, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { callApi } from '@/components/api/client';
import { useApiMutation, useChange } from '@/components/api/hooks';
import type { User } from '@/components/api/types';
import { useErrorText } from '@/components/api/use-error-text';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { MenuItem, MoreMenu } from '@/components/ui/menu';
import { toast } from '@/components/ui/toast';
import { EditUserDialog, UserLinkDialog } from './user-dialogs';

const CONFIRMED = {
  disable: (id: string) => callApi('updateUser', { id, disabled: true }),
  resetSecondFactor: (id: string) => callApi('resetSecondFactor', { id }),
  remove: (id: string) => callApi('removeUser', { id }),
};
type Confirmed = keyof typeof CONFIRMED;

export function UserActions({ user }: { user: User }) {
  const t = useTranslations('users');
  const errorText = useErrorText();
  const [dialog, setDialog] = useState<'edit' | 'link' | Confirmed | null>(null);
  const close = () => setDialog(null);
  const enable = useApiMutation('updateUser');
  const disabled = user.state === 'disabled';
  return (
    <div className="flex flex-wrap gap-2">
      <Button icon={Pencil} onClick={() => setDialog('edit')}>
        {t('edit.action')}
      </Button>
      {disabled ? (
        <Button
          icon={CircleCheck}
          busy={enable.isPending}
          onClick={() =>
            enable.mutate({ id: user.id, disabled: false }, { onError: (error) => toast.error(errorText(error)) })
          }
        >
          {t('enable')}
        </Button>
      ) : (
        <Button icon={KeyRound} onClick={() => setDialog('link')}>
          {t(user.state === 'invited' ? 'link.invitation.action' : 'link.reset.action')}
        </Button>
      )}
      <MoreMenu>
        {user.has_second_factor && (
          <MenuItem icon={ShieldOff} onSelect={() => setDialog('resetSecondFactor')}>
            {t('resetSecondFactor.action')}
          </MenuItem>
        )}
        {!disabled && (
          <MenuItem icon={Ban} onSelect={() => setDialog('disable')}>
            {t('disable.action')}
          </MenuItem>
        )}
        <MenuItem danger icon={Trash2} onSelect={() => setDialog('remove')}>
          {t('remove.action')}
        </MenuItem>
      </MoreMenu>
      {dialog === 'edit' ? (
        <EditUserDialog user={user} onClose={close} />
      ) : dialog === 'link' ? (
        <UserLinkDialog user={user} onClose={close} />
      ) : (
        dialog && <Confirmation action={dialog} user={user} onClose={close} />
      )}
    </div>
  );
}

function Confirmation({ action, user: { id, name }, onClose }: { action: Confirmed; user: User; onClose: () => void }) {
  const t = useTranslations(`users.${action}`);
  const change = useChange<string, unknown>(CONFIRMED[action], {
    onSuccess() {
      toast.success(t('done', { name }));
      onClose();
    },
  });
  return (
    <ConfirmDialog
      title={t('title', { name })}
      description={t('description')}
      confirmLabel={t('action')}
      change={change}
      onConfirm={() => change.mutate(id)}
      onClose={onClose}
    />
  );
}
