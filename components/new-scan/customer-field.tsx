import { ChevronsUpDown } from 'lucide-react';
import Link from 'next/link';
import { useNow, useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { connectionState } from '@/components/connection/connection-state';
import { useCustomer, useCustomerMatches } from '@/components/customers/queries';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { cn } from '@/components/ui/cn';
import { Field, useFieldControl } from '@/components/ui/field';
import { CONTROL } from '@/components/ui/input';
import { Picker } from '@/components/ui/picker';

export function CustomerField({ id, onChange }: { id: string | null; onChange: (id: string) => void }) {
  const t = useTranslations();
  const now = useNow();
  const customer = useCustomer(id).data;
  const state = customer && connectionState(customer, now);
  return (
    <>
      <Field name="tenant_profile_id" label={t('customers.one')}>
        <Picker
          label={t('customers.find')}
          value={id}
          useMatches={useCustomerMatches}
          onPick={({ value }) => onChange(value)}
          trigger={
            <Trigger>{customer?.name ?? <span className="text-muted">{t('newScan.customer.choose')}</span>}</Trigger>
          }
        />
      </Field>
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

function Trigger({ children, ...props }: ComponentProps<'button'>) {
  return (
    <button
      type="button"
      role="combobox"
      aria-expanded={false}
      {...props}
      {...useFieldControl()}
      className={cn(CONTROL, 'flex h-8 items-center justify-between gap-2')}
    >
      <span className="truncate">{children}</span>
      <ChevronsUpDown className="size-3.5 text-muted" />
    </button>
  );
}
