import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { placeAt, placePath } from '@/components/places/place';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';

const EXAMPLES_NAMED = 3;

/** A full scan is also the check on rescans, and says so when they fell short. */
export function MissedNotice({ scan: { id, missed_count: count } }: { scan: Scan }) {
  const t = useTranslations('scans.missed');
  const targets = useApiQuery(
    'listTargets',
    count > 0 ? { id, sort: 'missed_count', order: 'desc', limit: EXAMPLES_NAMED } : null,
  );
  if (count === 0) return null;
  const examples = targets.data?.items.flatMap(({ missed_examples }) => missed_examples).slice(0, EXAMPLES_NAMED);
  return (
    <Callout
      kind="warning"
      title={t('title', { count })}
      actions={
        <Button asChild size="sm">
          <Link href={`/scans/${id}?tab=targets&targets.sort=missed_count`} scroll={false}>
            {t('show')}
          </Link>
        </Button>
      }
    >
      <p>{t('text')}</p>
      {examples && <MissedExamples examples={examples} count={count} />}
    </Callout>
  );
}

export function MissedExamples({ examples, count }: { examples: string[]; count: number }) {
  const t = useTranslations('scans.missed');
  return (
    <ul className="mt-1.5 flex flex-col gap-0.5">
      {examples.map((address) => (
        <li key={address} className="font-medium text-ink">
          {placePath(placeAt(address))}
        </li>
      ))}
      {count > examples.length && <li>{t('more', { count: count - examples.length })}</li>}
    </ul>
  );
}
