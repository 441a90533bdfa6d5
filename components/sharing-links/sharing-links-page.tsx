'use client';

import { EyeOff, Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { apiUrl } from '@/components/api/client';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { CoverageNotice } from '@/components/reach/coverage-notice';
import { SiteFilter } from '@/components/reach/site-filter';
import { ExportButton, Toolbar } from '@/components/reach/toolbar';
import { EmptyState } from '@/components/ui/empty-state';
import { ChoiceFilter, FilterBar, SearchFilter } from '@/components/ui/table/filters';
import { useTableState } from '@/components/ui/table/use-table-state';
import { useDebounced } from '@/components/ui/use-debounced';
import { LINK_EXPIRIES, LINK_RIGHTS } from '@/server/sources/sharepoint/access/vocabulary';
import { LINK_AUDIENCES } from '@/server/sources/sharepoint/vocabulary';
import { CountCards } from './count-cards';
import { AUDIENCE_TONES } from './link';
import { LINK_SORTS, LinksTable } from './links-table';

const FILTERS = {
  q: parseAsString,
  recipient: parseAsString,
  site_url: parseAsString,
  audience: parseAsStringLiteral(LINK_AUDIENCES),
  rights: parseAsStringLiteral(LINK_RIGHTS),
  expiry: parseAsStringLiteral(LINK_EXPIRIES),
};

export function SharingLinksPage() {
  const t = useTranslations('sharingLinks');
  const state = useTableState({ filters: FILTERS, sorts: LINK_SORTS, defaultSort: 'audience' });
  const { filters, filterBy } = state;
  const { sort, order, cursor, limit, ...chosen } = state.input;
  const question = {
    ...chosen,
    id: useCurrentCustomer().id,
    q: useDebounced(filters.q ?? ''),
    recipient: useDebounced(filters.recipient ?? ''),
  };
  const query = useApiQuery('listSharingLinks', { ...question, sort, order, cursor, limit }, { keepPrevious: true });
  const counts = useApiQuery('countSharingLinks', question, { keepPrevious: true });
  const coverage = query.data?.coverage;
  const nothingRead = coverage?.sites === 0;
  const whyEmpty = nothingRead ? 'nothingRead' : coverage?.unread ? 'partlyRead' : 'none';

  return (
    <>
      {coverage && <CoverageNotice coverage={coverage} scope={{ site_url: question.site_url }} />}
      {!counts.error && !nothingRead && (
        <div className="flex flex-wrap gap-x-6 gap-y-3">
          <CountCards
            label={t('audience')}
            cards={LINK_AUDIENCES.map((value) => ({
              value,
              label: t(`audiences.${value}`),
              tone: AUDIENCE_TONES[value],
            }))}
            counts={counts.data?.audience}
            selected={filters.audience}
            onChange={(audience) => filterBy({ audience })}
          />
          <CountCards
            label={t('expiry')}
            cards={LINK_EXPIRIES.map((value) => ({ value, label: t(`expiries.${value}`) }))}
            counts={counts.data?.expiry}
            selected={filters.expiry}
            onChange={(expiry) => filterBy({ expiry })}
          />
        </div>
      )}
      <div>
        <Toolbar>
          <FilterBar state={state}>
            <SearchFilter label={t('search')} value={filters.q} onChange={(q) => filterBy({ q })} />
            <SearchFilter
              label={t('searchRecipient')}
              value={filters.recipient}
              onChange={(recipient) => filterBy({ recipient })}
            />
            <SiteFilter value={filters.site_url} onChange={(site_url) => filterBy({ site_url })} />
            <ChoiceFilter
              label={t('rights')}
              value={filters.rights}
              options={LINK_RIGHTS.map((value) => ({ value, label: t(`rightsNames.${value}`) }))}
              onChange={(rights) => filterBy({ rights })}
            />
          </FilterBar>
          <ExportButton hrefOf={(format) => apiUrl('exportSharingLinks', { ...question, format })} />
        </Toolbar>
        <LinksTable label={t('title')} query={query} state={state} empty={<NoLinks why={whyEmpty} />} />
      </div>
    </>
  );
}

/** An empty table is good news only when everything was read. */
function NoLinks({ why }: { why: 'none' | 'partlyRead' | 'nothingRead' }) {
  const t = useTranslations(`sharingLinks.empty.${why}`);
  return <EmptyState icon={why === 'none' ? Link2Off : EyeOff} title={t('title')} description={t('description')} />;
}
