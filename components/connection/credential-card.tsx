import { Download, FileKey, KeyRound } from 'lucide-react';
import { useNow, useTranslations } from 'next-intl';
import { useState } from 'react';
import { apiUrl } from '@/components/api/client';
import { useApiMutation } from '@/components/api/hooks';
import type { Credential, Customer } from '@/components/api/types';
import { useErrorText } from '@/components/api/use-error-text';
import { useHasRole } from '@/components/auth/viewer';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Time } from '@/components/ui/time';
import { toast } from '@/components/ui/toast';
import { ClientSecretDialog } from './client-secret-dialog';
import { expiryOf } from './connection-state';

export function CredentialCard({ customer }: { customer: Customer }) {
  const t = useTranslations('connection.credential');
  const errorText = useErrorText();
  const mayChange = useHasRole('admin') && customer.tenant_id !== null;
  const [dialog, setDialog] = useState<'secret' | 'replacePending' | null>(null);
  const close = () => setDialog(null);
  const { id, credential, pending_credential: pending } = customer;
  const generate = useApiMutation('generateCertificate', {
    onSuccess() {
      toast.success(t('generated'));
      close();
    },
  });

  return (
    <Card>
      <CardHeader
        title={t('title')}
        actions={
          mayChange && (
            <>
              <Button size="sm" variant="ghost" icon={KeyRound} onClick={() => setDialog('secret')}>
                {t(credential?.kind === 'secret' ? 'replaceSecret' : 'useSecret')}
              </Button>
              <Button
                size="sm"
                variant={credential?.kind === 'certificate' || pending ? 'secondary' : 'primary'}
                icon={FileKey}
                busy={generate.isPending}
                onClick={() => (pending ? setDialog('replacePending') : generate.mutate({ id }))}
              >
                {t('generate')}
              </Button>
            </>
          )
        }
      />
      <CardBody>
        {generate.error && !dialog && (
          <Callout kind="error" role="alert">
            {errorText(generate.error)}
          </Callout>
        )}
        {credential ? (
          <CredentialDetails customerId={id} credential={credential} state="active" />
        ) : (
          <p className="text-muted">{t(customer.tenant_id ? 'none' : 'needsTenantId')}</p>
        )}
      </CardBody>
      {pending && (
        <CardBody className="border-t">
          <CredentialDetails customerId={id} credential={pending} state="pending" />
        </CardBody>
      )}
      {dialog === 'secret' && <ClientSecretDialog customer={customer} onClose={close} />}
      {dialog === 'replacePending' && (
        <ConfirmDialog
          title={t('replacePending.title')}
          description={t('replacePending.description')}
          confirmLabel={t('replacePending.confirm')}
          change={generate}
          onConfirm={() => generate.mutate({ id })}
          onClose={close}
        />
      )}
    </Card>
  );
}

interface CredentialDetailsProps {
  customerId: string;
  credential: Credential;
  state: 'active' | 'pending';
}

function CredentialDetails({ customerId, credential, state }: CredentialDetailsProps) {
  const t = useTranslations('connection.credential');
  const isAdmin = useHasRole('admin');
  const expiry = expiryOf(credential, useNow());
  const { kind, thumbprint, expires_at, created_at } = credential;
  return (
    <section aria-label={t(`regions.${state}`)} className="flex flex-col gap-2.5">
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="font-medium">{t(`kinds.${kind}`)}</h3>
        <Badge tone={state === 'pending' ? 'accent' : 'neutral'}>{t(`states.${state}`)}</Badge>
        {isAdmin && kind === 'certificate' && (
          <Button asChild size="sm" icon={Download} className="-my-1 ml-auto">
            <a href={apiUrl('downloadCertificate', { id: customerId, state })} download>
              {t('download')}
            </a>
          </Button>
        )}
      </div>
      <Details>
        {thumbprint && (
          <Detail label={t('thumbprint')}>
            <Copyable value={thumbprint} label={t('thumbprint')} />
          </Detail>
        )}
        {expires_at && (
          <Detail label={t('expires')}>
            <Time value={expires_at} format="date" />{' '}
            {expiry && <Badge tone={expiry === 'expired' ? 'red' : 'amber'}>{t(expiry)}</Badge>}
          </Detail>
        )}
        <Detail label={t('added')}>
          <Time value={created_at} format="date" />
        </Detail>
      </Details>
      {kind === 'secret' && <Callout kind="warning">{t('secretWarning')}</Callout>}
      {state === 'pending' && <p className="text-muted">{t('pendingHint')}</p>}
    </section>
  );
}
