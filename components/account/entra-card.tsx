import { Link2, Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Account } from '@/components/api/types';
import { EntraForm } from '@/components/auth/entra-button';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { SubmitButton } from '@/components/ui/form';
import { Status } from '@/components/ui/status';
import { PasswordForm } from './password-form';

export function EntraCard({ account: { has_entra, has_password } }: { account: Account }) {
  const t = useTranslations('account.entra');
  const [dialog, setDialog] = useState<'link' | 'unlink' | null>(null);
  const close = () => setDialog(null);
  const action = has_entra ? 'unlink' : 'link';
  return (
    <Card>
      <CardHeader title={t('title')} description={t(has_password ? 'description' : 'onlyWay')} />
      <CardBody className="flex-row flex-wrap items-center justify-between">
        <Status icon={has_entra ? Link2 : Link2Off} tone={has_entra ? 'green' : 'neutral'}>
          {t(has_entra ? 'linked' : 'notLinked')}
        </Status>
        {has_password && <Button onClick={() => setDialog(action)}>{t(action)}</Button>}
      </CardBody>
      {dialog === 'link' && <LinkDialog onClose={close} />}
      {dialog === 'unlink' && <UnlinkDialog onClose={close} />}
    </Card>
  );
}

function LinkDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations();
  const start = useApiMutation('startEntraLink');
  return (
    <Dialog title={t('account.entra.linkTitle')} description={t('account.entra.linkDescription')} onClose={onClose}>
      <PasswordForm change={start}>
        <DialogActions>
          <SubmitButton busy={start.isPending || start.isSuccess}>{t('auth.entra.continue')}</SubmitButton>
        </DialogActions>
      </PasswordForm>
      {start.data && <EntraForm hidden ref={submitAtOnce} destination="/account" secret={start.data.secret} />}
    </Dialog>
  );
}

const submitAtOnce = (form: HTMLFormElement | null) => form?.submit();

function UnlinkDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('account.entra');
  const unlink = useApiMutation('unlinkEntra', { onSuccess: onClose });
  return (
    <Dialog title={t('unlinkTitle')} description={t('unlinkDescription')} onClose={onClose}>
      <PasswordForm change={unlink}>
        <DialogActions>
          <SubmitButton variant="danger">{t('unlink')}</SubmitButton>
        </DialogActions>
      </PasswordForm>
    </Dialog>
  );
}
