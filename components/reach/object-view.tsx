import { FileQuestion } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { placeName, placePath } from '@/components/places/place';
import { PLACE_ICONS } from '@/components/places/place-cell';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Skeleton } from '@/components/ui/skeleton';
import { accessAddress } from './addresses';
import { StaleBadge } from './badges';
import { CoverageNotice } from './coverage-notice';
import { HoldersTable, useObjectAccess } from './holders-table';
import { isUnanswerable, NoAnswer } from './no-answer';
import type { AskedObject } from './types';

export function ObjectView({ address }: { address: string }) {
  const t = useTranslations('reach.holders');
  const access = useObjectAccess(address);
  const { data, error } = access.query;
  if (isUnanswerable(error, 'object')) return <NoAnswer title={t('unknown')} error={error} field="object" />;
  return (
    <div className="flex flex-col gap-3">
      {data ? <ObjectHeading object={data.object} /> : !error && <Skeleton className="h-11 w-64" />}
      {data && <CoverageNotice coverage={data.coverage} scope={{ object: address }} />}
      <div>
        <HoldersTable {...access} />
      </div>
    </div>
  );
}

function ObjectHeading({ object }: { object: AskedObject }) {
  const t = useTranslations('reach.holders');
  const { id } = useCurrentCustomer();
  const { object_url, object_type, inherits_from, outside_lists, unique_below, stale } = object;
  const Icon = object_type ? PLACE_ICONS[object_type] : FileQuestion;
  const source = inherits_from && {
    path: placePath({ ...object, object_url: inherits_from.object_url }),
    link: (text: ReactNode) => (
      <Link href={accessAddress(id, { object: inherits_from.object_url })} className="link">
        {text}
      </Link>
    ),
  };
  return (
    <>
      <div className="wrap-anywhere">
        <div className="flex items-center gap-2">
          <Icon className="text-muted" />
          <h2 className="font-semibold text-base">{placeName(object)}</h2>
          <StaleBadge stale={stale} />
        </div>
        <div className="text-muted">
          <Copyable value={object_url} label={t('address')} />
        </div>
        {unique_below > 0 && <p className="mt-1">{t('uniqueBelow', { count: unique_below })}</p>}
      </div>
      {source && (
        <Callout kind={outside_lists ? 'warning' : 'info'}>
          {t.rich(object_type ? 'inherits' : outside_lists ? 'outsideLists' : 'notStored', source)}
        </Callout>
      )}
    </>
  );
}
