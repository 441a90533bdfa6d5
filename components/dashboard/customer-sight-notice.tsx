import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Customer } from '@/components/api/types';
import { canConnect } from '@/components/connection/connection-state';
import { isBeingScanned } from '@/components/customers/queries';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { SIGHTS } from '@/server/dashboard/vocabulary';
import type { Dashboard } from './types';

/** Why a customer's figures may not be the whole truth. It stands above them, because unread is never clean. */
export function CustomerSightNotice({ customer, dashboard }: { customer: Customer; dashboard: Dashboard }) {
  const t = useTranslations('dashboard.sightNotice');
  const sight = SIGHTS.find((each) => dashboard.customers[each] > 0);
  const { unread, partial, outdated, whole } = dashboard.sites;
  const count = unread + partial + outdated;
  const here = `/customers/${customer.id}`;
  const failedScan = customer.latest_scan?.status === 'failed' ? customer.latest_scan : undefined;

  if (!canConnect(customer)) {
    const connect = <Action href={`${here}/settings`}>{t('notConnected.action')}</Action>;
    return (
      <Callout kind="warning" title={t('notConnected.title')} actions={connect}>
        {t('notConnected.text')}
      </Callout>
    );
  }
  if (!sight || sight === 'whole' || (isBeingScanned(customer) && !customer.latest_tenant_scan)) return null;

  const words = sight === 'partial' && count === 0 ? 'unlisted' : sight;
  return (
    <Callout
      kind={sight === 'unreadable' ? 'error' : 'warning'}
      title={t(`${words}.title`, { count, total: count + whole })}
      actions={
        failedScan ? (
          <Action href={`/scans/${failedScan.id}`}>{t('showScan')}</Action>
        ) : (
          count > 0 && <Action href={`${here}?state=incomplete#sites`}>{t('showSites', { count })}</Action>
        )
      }
    >
      {t(`${words}.text`)} {failedScan?.message}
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
