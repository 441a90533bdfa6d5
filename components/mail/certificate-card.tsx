import { Download, FileKey } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import { ChangeButton } from '@/components/alerts/change-button';
import { apiUrl, callApi } from '@/components/api/client';
import { expiryOf } from '@/components/connection/connection-state';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Time } from '@/components/ui/time';
import { toast } from '@/components/ui/toast';
import type { MailSettings } from './types';

export function CertificateCard({ settings: { credential, pending_credential } }: { settings: MailSettings }) {
  const t = useTranslations('mail.certificate');
  const generate = () => callApi('generateMailCertificate', {}).then(() => toast.success(t('generated')));
  return (
    <Card>
      <CardHeader
        title={t('title')}
        description={t('description')}
        actions={
          !pending_credential && (
            <ChangeButton size="sm" icon={FileKey} change={generate}>
              {t('renew')}
            </ChangeButton>
          )
        }
      />
      <div className="divide-y">
        <Certificate credential={credential} state="active" />
        {pending_credential && <Certificate credential={pending_credential} state="pending" />}
      </div>
    </Card>
  );
}

function Certificate({ credential, state }: { credential: MailSettings['credential']; state: 'active' | 'pending' }) {
  const t = useTranslations('connection.credential');
  const mail = useTranslations('mail.certificate');
  const expiry = expiryOf(credential, useNow());
  const { thumbprint, expires_at } = credential;
  if (!thumbprint || !expires_at) return null;
  return (
    <CardBody role="region" aria-label={t(`regions.${state}`)} className="gap-2.5">
      <div className="flex items-center justify-between gap-2">
        <Badge tone={state === 'pending' ? 'accent' : 'neutral'}>{t(`states.${state}`)}</Badge>
        <Button asChild size="sm" icon={Download}>
          <a href={apiUrl('downloadMailCertificate', { state })} download>
            {t('download')}
          </a>
        </Button>
      </div>
      <Details>
        <Detail label={t('thumbprint')}>
          <Copyable value={thumbprint} label={t('thumbprint')} />
        </Detail>
        <Detail label={t('expires')}>
          <Time value={expires_at} format="date" />{' '}
          {expiry && <Badge tone={expiry === 'expired' ? 'red' : 'amber'}>{t(expiry)}</Badge>}
        </Detail>
      </Details>
      {state === 'pending' && <p className="text-muted">{mail('pendingHint')}</p>}
    </CardBody>
  );
}
