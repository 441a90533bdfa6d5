import { useTranslations } from 'next-intl';
import { useApiMutation, useApiQuery } from '@/components/api/hooks';
import { Badge } from '@/components/ui/badge';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/error-state';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/skeleton';
import { toast } from '@/components/ui/toast';

const TONES = { current: 'green', old: 'amber', missing: 'red' } as const;

export function EncryptionCard() {
  const t = useTranslations('settings.encryption');
  const { data, error, refetch } = useApiQuery('listEncryptionKeys', {});
  const reencrypt = useApiMutation('reencryptSecrets', { onSuccess: (moved) => toast.success(t('done', moved)) });
  return (
    <Card>
      <CardHeader title={t('title')} description={t('description')} />
      <CardBody aria-busy={!data && !error}>
        {!data && (error ? <ErrorState error={error} onRetry={refetch} /> : <Skeleton className="w-1/2" />)}
        {data?.keys.map(({ id, state, secrets }) => (
          <div key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <span className="font-mono text-xs">{id}</span>
            <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>
            <span className="text-muted">{t(`uses.${state}`, { secrets })}</span>
          </div>
        ))}
        {data?.keys.some(({ state, secrets }) => state === 'old' && secrets > 0) && (
          <Form change={reencrypt} onSubmit={() => reencrypt.mutate({})}>
            <FormError />
            <SubmitButton className="self-start">{t('action')}</SubmitButton>
          </Form>
        )}
      </CardBody>
    </Card>
  );
}
