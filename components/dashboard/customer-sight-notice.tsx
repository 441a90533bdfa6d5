import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Customer } from '@/components/api/types';
import { canConnect } from '@/components/connection/connection-state';
import { UnreadCallout } from '@/components/coverage/unread-callout';
import { isBeingScanned } from '@/components/customers/queries';
import { UsersUnreadNotice, useDirectoryRead } from '@/components/directory/users-unread-notice';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { BLIND_SIGHTS } from '@/server/dashboard/vocabulary';
import type { Dashboard } from './types';

interface NoticeProps {
  customer: Customer;
  dashboard: Dashboard;
}

export const unreadSitesAddress = (customerId: string) => `/customers/${customerId}?state=incomplete#sites`;

const unreadSiteCount = ({ sites }: Dashboard) => sites.unread + sites.partial + sites.outdated;

/** Why a customer's figures may not be the whole truth. It stands above them, because unread is never clean. */
export function CustomerSightNotice({ customer, dashboard }: NoticeProps) {
  const t = useTranslations('dashboard.sightNotice.unlisted');
  const isPartial = dashboard.customers.partial > 0;
  const { data: users, isPending } = useDirectoryRead(isPartial ? customer.id : null);
  if (!isPartial) return <BlindCustomerNotice customer={customer} dashboard={dashboard} />;

  const count = unreadSiteCount(dashboard);
  // With every known site and the users read, one reason is left for a partial sight.
  const isUnlisted = count === 0 && !isPending && !users?.directory?.problem && !isBeingScanned(customer);
  return (
    <>
      {count > 0 && (
        <UnreadCallout count={count} total={count + dashboard.sites.whole} details={unreadSitesAddress(customer.id)} />
      )}
      <UsersUnreadNotice directory={users?.directory} />
      {isUnlisted && (
        <Callout kind="warning" title={t('title')}>
          {t('text')}
        </Callout>
      )}
    </>
  );
}

/** For a customer of whose access today nothing is known. */
export function BlindCustomerNotice({ customer, dashboard }: NoticeProps) {
  const t = useTranslations('dashboard.sightNotice');
  const showWhy = useTranslations('ui.unread')('show');
  const sight = BLIND_SIGHTS.find((each) => dashboard.customers[each] > 0);
  const failedScan = customer.latest_scan?.status === 'failed' ? customer.latest_scan : undefined;

  if (!canConnect(customer)) {
    const connect = <Action href={`/customers/${customer.id}/settings`}>{t('notConnected.action')}</Action>;
    return (
      <Callout kind="warning" title={t('notConnected.title')} actions={connect}>
        {t('notConnected.text')}
      </Callout>
    );
  }
  if (!sight || (isBeingScanned(customer) && !customer.latest_tenant_scan)) return null;

  const why = failedScan
    ? `/scans/${failedScan.id}`
    : unreadSiteCount(dashboard) > 0 && unreadSitesAddress(customer.id);
  return (
    <Callout
      kind={sight === 'unreadable' ? 'error' : 'warning'}
      title={t(`${sight}.title`)}
      actions={why && <Action href={why}>{showWhy}</Action>}
    >
      {t(`${sight}.text`)} {!customer.health?.problem && failedScan?.message}
    </Callout>
  );
}

function Action({ href, children }: { href: string; children: ReactNode }) {
  return (
    <Button asChild size="sm">
      <Link href={href}>{children}</Link>
    </Button>
  );
}
