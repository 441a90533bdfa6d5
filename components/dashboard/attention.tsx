import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { SelectedSitesBadge } from '@/components/connection/selected-sites';
import { coversSelectedSites } from '@/components/customers/queries';
import { SendLinkButton } from '@/components/onboarding/send-link';
import { Card } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { ErrorState } from '@/components/ui/error-state';
import { Section } from '@/components/ui/section';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { Pagination } from '@/components/ui/table/pagination';
import { TONES } from '@/components/ui/tone';
import { type Concern, useConcerns } from './use-concerns';

const CUSTOMERS_AT_ONCE = 4;

export function Attention() {
  const t = useTranslations('dashboard.attention');
  const concernsOf = useConcerns();
  const [cursor, setCursor] = useState<string | null>(null);
  const {
    data: page,
    error,
    refetch,
  } = useApiQuery(
    'listTenants',
    { sight_problem: true, sort: 'risk', order: 'desc', limit: CUSTOMERS_AT_ONCE, cursor: cursor ?? undefined },
    { keepPrevious: true },
  );
  const concerns = page?.items.flatMap((customer) => [...concernsOf(customer)]) ?? [];
  // Sorting is stable, so within each kind the worst customer stays first.
  concerns.sort((a, b) => Number(b.tone === 'red') - Number(a.tone === 'red'));

  return (
    <Section title={t('title')} aside={page && page.total > 0 && t('count', { count: page.total })}>
      <Card className="overflow-hidden">
        {!page && (
          <div className="p-4">{error ? <ErrorState error={error} onRetry={refetch} /> : <LinesSkeleton />}</div>
        )}
        {page?.total === 0 && <p className="p-4 text-muted">{t('nothing')}</p>}
        <ul className="divide-y empty:hidden">
          {concerns.map((concern) => (
            <ConcernRow key={concern.href + concern.title + concern.advice} {...concern} />
          ))}
        </ul>
        {page && (page.next_cursor || page.prev_cursor) && (
          <Pagination
            page={page}
            goTo={setCursor}
            summary={t('shown', { shown: page.items.length, total: page.total })}
          />
        )}
      </Card>
    </Section>
  );
}

function ConcernRow({ customer, icon: Icon, tone, title, advice, href, needsRenewalLink }: Concern) {
  return (
    <li className="flex flex-wrap items-center hover:bg-subtle">
      <Link href={href} className="flex min-w-0 flex-1 basis-72 items-center gap-3 px-4 py-2 -outline-offset-2">
        <span className={cn('grid size-7 shrink-0 place-items-center rounded-md', TONES[tone].soft, TONES[tone].text)}>
          <Icon />
        </span>
        <span className="grid min-w-0 flex-1 items-center gap-x-4 md:grid-cols-[16rem_1fr] xl:grid-cols-[16rem_15rem_1fr]">
          <span className="flex min-w-0 flex-wrap items-center gap-x-2">
            <span className="truncate font-medium">{customer.name}</span>
            {coversSelectedSites(customer) && <SelectedSitesBadge />}
          </span>
          <span className="truncate">{title}</span>
          <span className="hidden truncate text-muted xl:block">{advice}</span>
        </span>
        <ChevronRight className="text-muted" />
      </Link>
      {needsRenewalLink && (
        <SendLinkButton size="sm" reason="renew" customer={customer} className="mr-4 max-sm:mb-2 max-sm:ml-14" />
      )}
    </li>
  );
}
