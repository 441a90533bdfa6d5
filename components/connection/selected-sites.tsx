import { useTranslations } from 'next-intl';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';

export function SiteAddresses({ sites }: { sites: string[] }) {
  const t = useTranslations('connection.coverage');
  return (
    <ul
      aria-label={t('selected.label')}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list.
      tabIndex={0}
      className="wrap-anywhere max-h-44 overflow-y-auto font-mono text-xs leading-5"
    >
      {sites.map((site) => (
        <li key={site}>{site}</li>
      ))}
    </ul>
  );
}

export function SelectedSitesBadge() {
  const t = useTranslations('connection.coverage');
  return <Badge>{t('badge')}</Badge>;
}

/** Goes wherever such a customer's results do. A past scan gives no `sites`, since the selection may have changed. */
export function SelectedSitesNotice({ sites }: { sites?: string[] }) {
  const t = useTranslations('connection.coverage');
  return (
    <Callout kind="info" title={sites ? t('onlyThese', { count: sites.length }) : t('onlySelected')}>
      <p>{t('consequence')}</p>
      {sites && (
        <div className="mt-1">
          <SiteAddresses sites={sites} />
        </div>
      )}
    </Callout>
  );
}
