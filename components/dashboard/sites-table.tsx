import { Globe } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { findingsAddress } from '@/components/findings/findings-address';
import { NarrowRiskCounts, NotRead, useRiskColumns, withoutZeros } from '@/components/risk/risk-columns';
import { reasonOf, siteName, sitePath } from '@/components/targets/target';
import { cn } from '@/components/ui/cn';
import { EmptyState } from '@/components/ui/empty-state';
import { Section } from '@/components/ui/section';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { CellNote, RowLink } from '@/components/ui/table/row';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RelativeTime } from '@/components/ui/time';
import { useDebounced } from '@/components/ui/use-debounced';
import { SITE_STATES } from '@/server/dashboard/vocabulary';
import { SiteStatus } from './looks';
import type { SiteStanding } from './types';

const PAGE_SIZE = 15;
const STATE_FILTERS = ['incomplete', ...SITE_STATES] as const;
const SORTS = { severity: 'desc', site: 'asc', state: 'asc', read_at: 'asc' } as const;
type Sort = keyof typeof SORTS;

export function SitesTable({ customerId }: { customerId: string }) {
  const t = useTranslations('dashboard');
  const table = useTableState({
    filters: { q: parseAsString, state: parseAsStringLiteral(STATE_FILTERS) },
    sorts: SORTS,
    defaultSort: 'severity',
    keepsScroll: true,
  });
  const { state } = table.input;
  const query = useApiQuery(
    'listSiteStandings',
    {
      ...table.input,
      id: customerId,
      limit: PAGE_SIZE,
      q: useDebounced(table.filters.q ?? ''),
      state: state === 'incomplete' ? ['unread', 'partial', 'outdated'] : state,
    },
    { keepPrevious: true },
  );
  return (
    <div id="sites" className="scroll-mt-4">
      <Section title={t('sites.title')}>
        <div>
          <FilterBar state={table}>
            <SearchFilter label={t('sites.search')} value={table.filters.q} onChange={(q) => table.filterBy({ q })} />
            <ChoiceFilter
              label={t('sites.status')}
              value={table.filters.state}
              options={STATE_FILTERS.map((value) => ({ value, label: t(`siteStates.${value}`) }))}
              onChange={(next) => table.filterBy({ state: next })}
            />
          </FilterBar>
          <DataTable
            label={t('sites.title')}
            columns={useColumns(customerId)}
            query={query}
            state={table}
            empty={<EmptyState icon={Globe} title={t('sites.empty.title')} description={t('sites.empty.text')} />}
          />
        </div>
      </Section>
    </div>
  );
}

const countsOf = ({ open, state }: SiteStanding) => open && (state === 'whole' ? open : withoutZeros(open));

function useColumns(customerId: string): Column<SiteStanding, Sort>[] {
  const t = useTranslations('dashboard');
  return [
    {
      header: t('sites.site'),
      sort: 'site',
      cell: (site) => {
        const name = siteName(site.site_url, site.title);
        return (
          <>
            {site.open ? (
              <RowLink href={findingsAddress({ customer: customerId, site: site.site_url })}>{name}</RowLink>
            ) : (
              <p className="truncate font-medium">{name}</p>
            )}
            {site.title && <CellNote title={site.site_url}>{sitePath(site.site_url)}</CellNote>}
            <div className="@xl:hidden">
              <StatusCell site={site} />
            </div>
            <NarrowRiskCounts counts={site.open} />
          </>
        );
      },
    },
    ...useRiskColumns<SiteStanding, Sort>(countsOf, 'severity'),
    { header: t('sites.status'), sort: 'state', from: 'sm', cell: (site) => <StatusCell site={site} /> },
    {
      header: t('coverage.lastRead'),
      sort: 'read_at',
      from: 'sm',
      className: 'w-32',
      cell: ({ read_at }) => (read_at ? <RelativeTime value={read_at} /> : <NotRead />),
    },
    {
      header: t('sites.seeAlso'),
      className: 'w-22 @xl:w-40',
      cell: (site) => site.open && <SiteLinks customerId={customerId} site={site} />,
    },
  ];
}

function StatusCell({ site }: { site: SiteStanding }) {
  const reason = reasonOf(site);
  const [expanded, setExpanded] = useState(false);
  return (
    <>
      <SiteStatus state={site.state} />
      {reason && (
        <button
          type="button"
          aria-expanded={expanded}
          title={reason}
          onClick={() => setExpanded(!expanded)}
          className="block min-h-6 w-full pl-5 text-left text-muted text-xs hover:text-ink"
        >
          <span className={cn('wrap-anywhere whitespace-normal', !expanded && 'line-clamp-3')}>{reason}</span>
        </button>
      )}
    </>
  );
}

function SiteLinks({ customerId, site: { site_url, title } }: { customerId: string; site: SiteStanding }) {
  const t = useTranslations('dashboard.sites.links');
  const url = encodeURIComponent(site_url);
  const addresses = { access: `access?object=${url}`, changes: `changes?site_url=${url}` };
  return (
    <div className="flex flex-wrap gap-x-3">
      {(['access', 'changes'] as const).map((page) => (
        <Link
          key={page}
          href={`/customers/${customerId}/${addresses[page]}`}
          prefetch={false}
          aria-label={t(`${page}Of`, { site: siteName(site_url, title) })}
          className="link py-0.5 -outline-offset-2"
        >
          {t(page)}
        </Link>
      ))}
    </div>
  );
}
