import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiQuery } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { UnreadCallout } from '@/components/coverage/unread-callout';
import { reasonOf, siteName } from '@/components/targets/target';
import { Callout } from '@/components/ui/callout';
import { Drawer } from '@/components/ui/drawer';
import { Pagination } from '@/components/ui/table/pagination';
import type { ChangesState } from './use-changes-state';

const PAGE_SIZE = 25;

/** The sites that could not be compared. It stands above the changes, because unread is never unchanged. */
export function UnreadSites({ comparison }: Pick<ChangesState, 'comparison'>) {
  const t = useTranslations('changes.unread');
  const errorText = useErrorText();
  const [isOpen, setOpen] = useState(false);
  const [cursor, setCursor] = useState<string | null>(null);
  const input = { ...comparison, cursor: cursor ?? undefined, limit: PAGE_SIZE };
  const { data: page, error } = useApiQuery('listUnreadSites', input, { keepPrevious: true });
  if (!page)
    return (
      error && (
        <Callout kind="error" title={t('failed')}>
          {errorText(error)}
        </Callout>
      )
    );
  if (page.total === 0) return null;

  function close() {
    setOpen(false);
    setCursor(null);
  }
  return (
    <>
      <UnreadCallout
        count={page.total}
        consequence={t('consequence')}
        examples={page.items.map(({ site_url, site_title, from, to }) => ({
          id: site_url,
          name: siteName(site_url, site_title),
          reason: to ? (reasonOf({ ...to, site_url }) ?? t(`to.${to.state}`)) : from && t(`from.${from.state}`),
        }))}
        details={() => setOpen(true)}
      />
      {isOpen && (
        <Drawer title={t('drawer')} onClose={close}>
          <div className="rounded-lg border">
            <ul className="wrap-anywhere divide-y">
              {page.items.map(({ site_url, site_title, ...sides }) => (
                <li key={site_url} className="px-4 py-2">
                  <p className="font-medium">{siteName(site_url, site_title)}</p>
                  {(['from', 'to'] as const).map((end) => {
                    const side = sides[end];
                    return (
                      side && (
                        <p key={end}>
                          {t(`${end}.${side.state}`)}{' '}
                          <span className="text-muted">{reasonOf({ ...side, site_url })}</span>
                        </p>
                      )
                    );
                  })}
                </li>
              ))}
            </ul>
            <Pagination page={page} goTo={setCursor} />
          </div>
        </Drawer>
      )}
    </>
  );
}
