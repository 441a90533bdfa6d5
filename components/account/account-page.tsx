'use client';

import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { EntraRefusal } from '@/components/auth/entra-refusal';
import { PageQuery } from '@/components/shell/page-query';
import { PageHeader } from '@/components/ui/page-header';
import { EntraCard } from './entra-card';
import { PasswordCard } from './password-card';
import { SecondFactorCard } from './second-factor-card';

export function AccountPage({ offersEntra, entraError }: { offersEntra: boolean; entraError: unknown }) {
  const t = useTranslations();
  return (
    <PageQuery query={useApiQuery('getAccount', {})}>
      {(account) => (
        <div className="mx-auto flex w-full max-w-2xl flex-col gap-6">
          <PageHeader
            title={t('account.title')}
            description={[account.name, account.email, t(`shell.roles.${account.role}`)].join(' · ')}
          />
          <EntraRefusal error={entraError} />
          {account.has_password && <SecondFactorCard account={account} />}
          {account.has_password && <PasswordCard email={account.email} />}
          {(offersEntra || account.has_entra) && <EntraCard account={account} />}
        </div>
      )}
    </PageQuery>
  );
}
