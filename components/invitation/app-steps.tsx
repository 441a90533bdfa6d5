import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Invitation, InvitedApp } from '@/components/api/types';
import { entraTags } from '@/components/connection/entra-tags';
import { PermissionList } from '@/components/connection/permission-list';
import { SiteGrantsStep } from '@/components/connection/site-grants-step';
import { CodeBlock } from '@/components/ui/code-block';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { NumberedStep } from '@/components/ui/numbered-steps';
import { Certificate } from './certificate';

interface AppStepsProps {
  secret: string;
  invitation: Invitation;
  app: InvitedApp;
}

/** The steps that set up one app. Its id is asked for first, so that later steps can link straight to its pages. */
export function AppSteps({ secret, invitation, app }: AppStepsProps) {
  const t = useTranslations('invitation');
  // As it was on arrival: an id that is entered here comes back as a known one.
  const [exists] = useState(app.client_id !== null);
  const [enteredId, setEnteredId] = useState(app.client_id ?? '');
  const clientId = enteredId.trim() || null;
  const tags = entraTags(invitation, clientId);
  const scans = app.purpose === 'scan';
  const idField = scans ? 'client_id' : 'take_access_client_id';
  const words = (step: 'register' | 'exists' | 'certificate' | 'permissions') => ({
    title: t(`guided.${step}.title`, { app: app.purpose }),
    text: t.rich(`guided.${step}.text`, tags),
  });

  return (
    <>
      <NumberedStep {...words(exists ? 'exists' : 'register')}>
        <CodeBlock value={app.name} label={t('guided.appName')} />
        <p className="text-muted">{t.rich(exists ? 'guided.exists.ids' : 'guided.register.ids', tags)}</p>
        <div className="grid gap-4 sm:grid-cols-2">
          <Field name={idField} label={t(`fields.${idField}`)}>
            <Input verbatim value={enteredId} onChange={(event) => setEnteredId(event.target.value)} />
          </Field>
          {scans && (
            <Field name="tenant_id" label={t('fields.tenant_id')}>
              <Input verbatim defaultValue={exists ? invitation.tenant_id : ''} />
            </Field>
          )}
        </div>
      </NumberedStep>
      <NumberedStep {...words('certificate')}>
        <Certificate secret={secret} app={app} />
      </NumberedStep>
      <NumberedStep {...words('permissions')}>
        <PermissionList permissions={app.permissions} missing={invitation.missing_permissions} />
        {exists && scans && invitation.selected_sites && <p className="text-muted">{t('guided.permissions.narrow')}</p>}
      </NumberedStep>
      {scans && invitation.selected_sites && (
        <SiteGrantsStep
          cloud={invitation.cloud}
          sites={invitation.selected_sites}
          clientId={clientId}
          appName={app.name}
        />
      )}
    </>
  );
}
