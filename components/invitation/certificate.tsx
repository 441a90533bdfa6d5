import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { apiUrl } from '@/components/api/client';
import { useApiMutation } from '@/components/api/hooks';
import type { InvitedApp } from '@/components/api/types';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { Time } from '@/components/ui/time';
import { toast } from '@/components/ui/toast';
import { CERTIFICATE_DAYS } from '@/server/onboarding/vocabulary';

export function Certificate({ secret, app: { purpose, certificate } }: { secret: string; app: InvitedApp }) {
  const t = useTranslations('invitation.certificate');
  const [changing, setChanging] = useState(false);
  if (!certificate) return <Callout kind="warning">{t('none')}</Callout>;
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Button asChild icon={Download}>
          <a href={apiUrl('downloadInvitationCertificate', { secret, purpose })} download>
            {t('download', { app: purpose })}
          </a>
        </Button>
        <button type="button" className="link" onClick={() => setChanging(true)}>
          {t('lifetime.action')}
        </button>
      </div>
      <Details>
        <Detail label={t('thumbprint')}>
          <Copyable value={certificate.thumbprint} label={t('thumbprint')} />
        </Detail>
        <Detail label={t('expires')}>
          <Time value={certificate.expires_at} format="date" />
        </Detail>
      </Details>
      {changing && <LifetimeDialog secret={secret} onClose={() => setChanging(false)} />}
    </>
  );
}

function LifetimeDialog({ secret, onClose }: { secret: string; onClose: () => void }) {
  const t = useTranslations('invitation.certificate.lifetime');
  const [days, setDays] = useState<(typeof CERTIFICATE_DAYS)[number]>(180);
  const change = useApiMutation('changeInvitationCertificates', {
    onSuccess() {
      toast.success(t('done'));
      onClose();
    },
  });
  return (
    <ConfirmDialog
      title={t('title')}
      description={t('description')}
      confirmLabel={t('confirm')}
      variant="primary"
      change={change}
      onConfirm={() => change.mutate({ secret, valid_days: days })}
      onClose={onClose}
    >
      <Field name="valid_days" label={t('label')}>
        <Select value={days} onChange={({ target }) => setDays(CERTIFICATE_DAYS[target.selectedIndex] ?? days)}>
          {CERTIFICATE_DAYS.map((option) => (
            <option key={option} value={option}>
              {t('days', { days: option })}
            </option>
          ))}
        </Select>
      </Field>
    </ConfirmDialog>
  );
}
