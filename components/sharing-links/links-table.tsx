import type { UseQueryResult } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { placeName } from '@/components/places/place';
import { PlaceCell } from '@/components/places/place-cell';
import { StaleBadge } from '@/components/reach/badges';
import { useRouteWords } from '@/components/reach/use-route-words';
import { Badge } from '@/components/ui/badge';
import type { Column } from '@/components/ui/table/column';
import { DataTable } from '@/components/ui/table/data-table';
import type { Page } from '@/components/ui/table/pagination';
import { CellNote, RowButton } from '@/components/ui/table/row';
import type { TableControls } from '@/components/ui/table/use-table-state';
import { Time } from '@/components/ui/time';
import { AudienceBadge, type CurrentLink } from './link';
import { LinkDrawer } from './link-drawer';

export const LINK_SORTS = { audience: 'asc', expires_at: 'asc', site_url: 'asc' } as const;
type Sort = keyof typeof LINK_SORTS;

interface LinksTableProps {
  label: string;
  query: UseQueryResult<Page<CurrentLink>>;
  state: TableControls<Sort>;
  empty: ReactNode;
}

export function LinksTable(props: LinksTableProps) {
  const t = useTranslations('sharingLinks');
  const [openedId, open] = useQueryState('link');
  const rightsOf = ({ link }: CurrentLink) => t(`rightsNames.${link.rights ?? 'unknown'}`);

  const columns: Column<CurrentLink, Sort>[] = [
    {
      header: t('object'),
      sort: 'site_url',
      cell: (row) => (
        <PlaceCell
          place={row}
          summary={
            <>
              {rightsOf(row)} · {row.link.expires_at && row.expiry !== 'expired' && `${t('expires')} `}
              <Expiry row={row} />
            </>
          }
        >
          <RowButton onClick={() => open(row.id)}>{placeName(row)}</RowButton>
          <StaleBadge stale={row.stale} />
        </PlaceCell>
      ),
    },
    { header: t('audience'), sort: 'audience', className: 'w-36', cell: (row) => <AudienceBadge link={row.link} /> },
    {
      header: t('rights'),
      from: 'sm',
      className: 'w-28',
      cell: (row) => (
        <>
          {rightsOf(row)}
          {row.link.requires_password && <CellNote>{t('password')}</CellNote>}
          {row.link.blocks_download && <CellNote>{t('noDownload')}</CellNote>}
        </>
      ),
    },
    { header: t('recipients'), from: 'md', className: 'w-44', cell: (row) => <Recipients row={row} /> },
    { header: t('expires'), sort: 'expires_at', from: 'sm', className: 'w-36', cell: (row) => <Expiry row={row} /> },
  ];

  return (
    <>
      <DataTable columns={columns} {...props} />
      {openedId && <LinkDrawer id={openedId} onClose={() => open(null)} />}
    </>
  );
}

function Expiry({ row: { expiry, link } }: { row: CurrentLink }) {
  const t = useTranslations('sharingLinks.expiries');
  if (expiry === 'expired') return <Badge>{t(expiry)}</Badge>;
  return link.expires_at ? <Time value={link.expires_at} format="date" /> : t(expiry);
}

function Recipients({ row: { people_count, guest_count, members_complete } }: { row: CurrentLink }) {
  const t = useTranslations();
  const words = useRouteWords();
  return (
    <>
      {people_count > 0 ? (
        words.members({ people: people_count, guests: guest_count })
      ) : (
        <span className="text-muted">{t('sharingLinks.nobodyNamed')}</span>
      )}
      {!members_complete && <CellNote className="text-amber">{t('deviations.reach.unread')}</CellNote>}
    </>
  );
}
