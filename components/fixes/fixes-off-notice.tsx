import Link from 'next/link';
import { useFormatter, useTranslations } from 'next-intl';
import { useHasRole } from '@/components/auth/viewer';
import { Callout } from '@/components/ui/callout';
import type { Preview } from './types';

export function FixesOffNotice({ customers }: { customers: Preview['customers_not_allowed'] }) {
  const t = useTranslations('fixes.off');
  const formatter = useFormatter();
  const isAdmin = useHasRole('admin');
  if (customers.length === 0) return null;
  return (
    <Callout kind="warning" title={t('title', { names: formatter.list(customers.map(({ name }) => name)) })}>
      <p>{t(isAdmin ? 'admin' : 'other')}</p>
      {isAdmin && (
        <p className="flex flex-wrap gap-x-4">
          {customers.map(({ id, name }) => (
            <Link key={id} href={`/customers/${id}/settings#fixes`} className="link py-0.5">
              {t('link', { name })}
            </Link>
          ))}
        </p>
      )}
    </Callout>
  );
}
