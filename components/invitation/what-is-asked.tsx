import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Invitation } from '@/components/api/types';
import { PermissionList } from '@/components/connection/permission-list';
import { SiteAddresses } from '@/components/connection/selected-sites';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copy-button';
import { Section } from '@/components/ui/section';

export function WhatIsAsked({ invitation }: { invitation: Invitation }) {
  const t = useTranslations('invitation');
  const { purpose, apps, selected_sites, sign_in_scopes, provider_name: provider } = invitation;
  const signInPermissions = sign_in_scopes.map((name) => ({ api: 'Microsoft Graph' as const, name }));
  return (
    <Card>
      <CardHeader title={t(`${purpose}.asked`)} />
      <CardBody className="gap-6">
        {selected_sites && (
          <Part title={t('asked.sites.title', { count: selected_sites.length })} text={t('asked.sites.text')}>
            <SiteAddresses sites={selected_sites} />
          </Part>
        )}
        {apps.map((app) =>
          purpose === 'connect' ? (
            <Part key={app.purpose} title={app.name} text={t(`asked.${app.purpose}`, { provider })}>
              <PermissionList permissions={app.permissions} />
            </Part>
          ) : (
            <Part key={app.purpose} title={app.name} text={t('fields.client_id')}>
              {app.client_id && <Copyable value={app.client_id} label={t('asked.idOf', { app: app.name })} />}
            </Part>
          ),
        )}
        {signInPermissions.length > 0 && (
          <Part title={t('asked.signIn.title')} text={t('asked.signIn.text')}>
            <PermissionList delegated permissions={signInPermissions} />
          </Part>
        )}
      </CardBody>
    </Card>
  );
}

function Part({ title, text, children }: { title: string; text: string; children: ReactNode }) {
  return (
    <Section level={3} title={title}>
      <p className="-mt-2 text-muted">{text}</p>
      {children}
    </Section>
  );
}
