import { Ban } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CustomerNames } from '@/components/access/customer-names';
import { useApiMutation } from '@/components/api/hooks';
import type { ApiToken } from '@/components/api/types';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Time } from '@/components/ui/time';
import { TokenStatus } from './token-status';

export function TokenDrawer({ token, onClose }: { token: ApiToken; onClose: () => void }) {
  const t = useTranslations();
  const [revoking, setRevoking] = useState(false);
  const revoke = useApiMutation('revokeToken', { onSuccess: () => setRevoking(false) });
  const when = (time: string | null) => (time ? <Time value={time} /> : t('access.never'));
  return (
    <Drawer title={token.name} subtitle={<TokenStatus token={token} />} onClose={onClose}>
      <Details>
        <Detail label={t('access.role')}>{t(`shell.roles.${token.role}`)}</Detail>
        <Detail label={t('access.customers')}>
          <CustomerNames ids={token.tenant_profile_ids} />
        </Detail>
        <Detail label={t('tokens.issued')}>{when(token.created_at)}</Detail>
        <Detail label={t('tokens.lastUsed')}>{when(token.last_used_at)}</Detail>
        <Detail label={t('tokens.expires')}>{when(token.expires_at)}</Detail>
        {token.revoked_at && <Detail label={t('tokens.states.revoked')}>{when(token.revoked_at)}</Detail>}
      </Details>
      {!token.revoked_at && (
        <Button icon={Ban} className="self-start" onClick={() => setRevoking(true)}>
          {t('tokens.revoke.action')}
        </Button>
      )}
      {revoking && (
        <ConfirmDialog
          title={t('tokens.revoke.title', { name: token.name })}
          description={t('tokens.revoke.description')}
          confirmLabel={t('tokens.revoke.action')}
          change={revoke}
          onConfirm={() => revoke.mutate({ id: token.id })}
          onClose={() => setRevoking(false)}
        />
      )}
    </Drawer>
  );
}
