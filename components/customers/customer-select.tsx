import { ChevronsUpDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { cn } from '@/components/ui/cn';
import { Field, useFieldControl } from '@/components/ui/field';
import { CONTROL } from '@/components/ui/input';
import { Picker } from '@/components/ui/picker';
import { useCustomer, useCustomerMatches } from './queries';

/** A form's field for one customer. */
export function CustomerSelect({ id, onChange }: { id: string | null; onChange: (id: string) => void }) {
  const t = useTranslations('customers');
  const customer = useCustomer(id).data;
  return (
    <Field name="tenant_profile_id" label={t('one')}>
      <Picker
        label={t('find')}
        value={id}
        useMatches={useCustomerMatches}
        onPick={({ value }) => onChange(value)}
        trigger={<Trigger>{customer?.name ?? <span className="text-muted">{t('choose')}</span>}</Trigger>}
      />
    </Field>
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
