import { CircleDashed, Inbox } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { placeOf } from '@/components/findings/finding';
import { findingsAddress } from '@/components/findings/findings-address';
import { PlaceLine } from '@/components/places/place-line';
import { RiskBadge } from '@/components/risk/risk';
import { Card, CardHeader } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { RelativeTime } from '@/components/ui/time';
import { seesAnyCustomer } from './dashboard-query';
import type { Dashboard } from './types';

type Finding = Dashboard['worst_new'][number];

function Where({ finding, namesCustomer }: { finding: Finding; namesCustomer: boolean }) {
  const place = placeOf({ subject: finding.subject, site_url: finding.place, site_title: finding.place_title });
  const customer = namesCustomer ? finding.tenant_name : undefined;
  if (place) return <PlaceLine place={place} before={customer} />;
  return <span className="block truncate text-muted text-xs">{customer}</span>;
}

export function WorstNew({ dashboard, customerId }: { dashboard: Dashboard; customerId?: string }) {
  const t = useTranslations('dashboard.worstNew');
  const emptiness = seesAnyCustomer(dashboard) ? 'none' : 'unread';
  return (
    <Card className="flex flex-col overflow-hidden">
      <CardHeader
        title={t('title')}
        actions={
          <Link href={findingsAddress({ customer: customerId })} className="link">
            {t('all')}
          </Link>
        }
      />
      {dashboard.worst_new.length === 0 ? (
        <EmptyState
          icon={emptiness === 'none' ? Inbox : CircleDashed}
          title={t(`${emptiness}.title`)}
          description={t(`${emptiness}.text`)}
        />
      ) : (
        <ul aria-label={t('title')} className="divide-y">
          {dashboard.worst_new.map((finding) => (
            <li key={finding.id}>
              <Link
                href={findingsAddress({ customer: finding.tenant_profile_id, finding: finding.id })}
                prefetch={false}
                className="grid grid-cols-[4.5rem_minmax(0,1fr)_auto] items-center gap-x-3 px-4 py-2 -outline-offset-2 hover:bg-subtle"
              >
                <span className="flex">
                  <RiskBadge risk={finding.severity} />
                </span>
                <span className="max-sm:order-last max-sm:col-span-3">
                  <span className="block truncate font-medium" title={finding.summary}>
                    {finding.summary}
                  </span>
                  <Where finding={finding} namesCustomer={!customerId} />
                </span>
                <span className="col-start-3 text-muted text-xs">
                  <RelativeTime value={finding.opened_at} />
                </span>
              </Link>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
