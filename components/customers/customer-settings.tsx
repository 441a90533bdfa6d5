'use client';

import { useHasRole } from '@/components/auth/viewer';
import { CustomerLogoCard } from '@/components/branding/customer-logo-card';
import { ConnectGuide } from '@/components/connection/connect-guide';
import { ConnectionCard } from '@/components/connection/connection-card';
import { CredentialCard } from '@/components/connection/credential-card';
import { TakeAccessCard } from '@/components/connection/take-access-card';
import { CheckSettingsCard } from '@/components/findings/check-settings-card';
import { AllowFixesCard } from '@/components/fixes/allow-fixes-card';
import { isLive } from '@/components/onboarding/link-state';
import { useLatestLink } from '@/components/onboarding/use-latest-link';
import { ScheduleCard } from '@/components/schedule/schedule-card';
import { useCurrentCustomer } from './customer-layout';
import { CustomerNotices } from './customer-notices';

export function CustomerSettings() {
  const customer = useCurrentCustomer();
  const isAdmin = useHasRole('admin');
  const link = useLatestLink(customer.id);
  const awaitsLink = Boolean(link && isLive(link));
  return (
    <>
      <CustomerNotices customer={customer} />
      <div className="flex flex-col gap-4">
        <div className="grid gap-4 xl:grid-cols-2">
          <ConnectionCard customer={customer} />
          <div className="grid gap-4">
            <CredentialCard customer={customer} />
            {customer.take_access_app && <TakeAccessCard app={customer.take_access_app} />}
          </div>
        </div>
        {isAdmin && link !== undefined && (
          <ConnectGuide customer={customer} startsOpen={!awaitsLink && customer.sharepoint_hosts.length === 0} />
        )}
        <ScheduleCard customerId={customer.id} />
        <AllowFixesCard customer={customer} />
        <CustomerLogoCard customerId={customer.id} />
        <CheckSettingsCard customerId={customer.id} />
      </div>
    </>
  );
}
