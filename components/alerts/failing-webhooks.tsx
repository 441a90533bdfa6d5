import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { Badge } from '@/components/ui/badge';
import { Callout } from '@/components/ui/callout';

const useFailingCount = () => useApiQuery('getAlertStatus', {}).data?.failing_webhooks;

/** For the navigation, since a webhook that fails cannot say so itself. */
export function FailingWebhooksBadge() {
  const t = useTranslations('alerts');
  const count = useFailingCount();
  if (!count) return null;
  return (
    <span className="ml-auto flex" title={t('failing', { count })}>
      <Badge tone="red">
        <span aria-hidden>{count}</span>
        <span className="sr-only">{t('failing', { count })}</span>
      </Badge>
    </span>
  );
}

export function FailingWebhooksNotice() {
  const t = useTranslations('alerts');
  const count = useFailingCount();
  if (!count) return null;
  return (
    <Callout kind="error" title={t('failing', { count })}>
      {t('failingHint')}
    </Callout>
  );
}
