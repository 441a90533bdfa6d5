import { ShieldCheck, ShieldOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Account } from '@/components/api/types';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { SubmitButton } from '@/components/ui/form';
import { Status } from '@/components/ui/status';
import { Enrolment } from './enrolment';
import { PasswordForm } from './password-form';
import { RecoveryCodes } from './recovery-codes';

export function SecondFactorCard({ account }: { account: Account }) {
  const t = useTranslations('account');
  const [dialog, setDialog] = useState<'enrol' | 'renew' | 'remove' | null>(null);
  const close = () => setDialog(null);
  return (
    <Card>
      <CardHeader title={t('secondFactor.title')} description={t('secondFactor.description')} />
      <CardBody className="flex-row flex-wrap items-center justify-between">
        {account.has_second_factor ? (
          <>
            <Status icon={ShieldCheck} tone="green">
              {t('secondFactor.on', { count: account.recovery_codes_left })}
            </Status>
            <div className="flex flex-wrap gap-2">
              <Button onClick={() => setDialog('renew')}>{t('recovery.renew')}</Button>
              <Button onClick={() => setDialog('remove')}>{t('secondFactor.turnOff')}</Button>
            </div>
          </>
        ) : (
          <>
            <Status icon={ShieldOff} tone="amber">
              {t('secondFactor.off')}
            </Status>
            <Button onClick={() => setDialog('enrol')}>{t('secondFactor.setUp')}</Button>
          </>
        )}
      </CardBody>
      {dialog === 'enrol' && (
        <Dialog title={t('secondFactor.setUpTitle')} description={t('secondFactor.description')} onClose={close}>
          <Enrolment actions={(submit) => <DialogActions>{submit}</DialogActions>} onDone={close} />
        </Dialog>
      )}
      {dialog === 'renew' && <RenewDialog onClose={close} />}
      {dialog === 'remove' && <RemoveDialog onClose={close} />}
    </Card>
  );
}

function RenewDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('account.recovery');
  const renew = useApiMutation('renewRecoveryCodes');
  return (
    <Dialog title={t('renew')} description={t('renewDescription')} onClose={onClose}>
      {renew.data ? (
        <RecoveryCodes codes={renew.data.recovery_codes} onDone={onClose} />
      ) : (
        <PasswordForm change={renew}>
          <DialogActions>
            <SubmitButton>{t('replace')}</SubmitButton>
          </DialogActions>
        </PasswordForm>
      )}
    </Dialog>
  );
}

function RemoveDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('account.secondFactor');
  const remove = useApiMutation('removeOwnSecondFactor', { onSuccess: onClose });
  return (
    <Dialog title={t('turnOffTitle')} description={t('turnOffDescription')} onClose={onClose}>
      <PasswordForm change={remove}>
        <DialogActions>
          <SubmitButton variant="danger">{t('turnOff')}</SubmitButton>
        </DialogActions>
      </PasswordForm>
    </Dialog>
  );
}
