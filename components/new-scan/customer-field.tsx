import Link from 'next/link';
import { useNow, useTranslations } from 'next-intl';
import { connectionState } from '@/components/connection/connection-state';
import { CustomerSelect } from '@/components/customers/customer-select';
import { useCustomer } from '@/components/customers/queries';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';

export function CustomerField({ id, onChange }: { id: string | null; onChange: (id: string) => void }) {
  const t = useTranslations();
  const now = useNow();
  const customer = useCustomer(id).data;
  const state = customer && connectionState(customer, now);
  return (
    <>
      <CustomerSelect id={id} onChange={onChange} />
      {state && state !== 'ready' && (
        <Callout
          kind="warning"
          role="status"
          title={t(`connection.states.${state}`)}
          actions={
            <Button asChild size="sm">
              <Link href={`/customers/${id}/settings`}>{t('newScan.customer.open')}</Link>
            </Button>
          }
        >
          {t(`connection.advice.${state}`)}
        </Callout>
      )}
    </>
  );
}
