import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useCustomerMatches } from '@/components/customers/queries';
import { Button, type ButtonProps } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { Field, useFieldControl } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { Picker } from '@/components/ui/picker';
import { ROLES, type Role } from '@/server/access/roles';
import { useCustomerName } from './customer-names';

/** What a user or token may do, and for which customers. Null means all of them. */
export interface Access {
  role: Role;
  tenant_profile_ids: string[] | null;
}

export const LEAST_ROLE: Access = { role: 'viewer', tenant_profile_ids: null };

export function AccessFields({ value, onChange }: { value: Access; onChange: (access: Access) => void }) {
  const t = useTranslations();
  const { role, tenant_profile_ids: ids } = value;
  const limitTo = (tenant_profile_ids: string[] | null) => onChange({ role, tenant_profile_ids });
  const setRole = (next: Role) => onChange({ role: next, tenant_profile_ids: next === 'admin' ? null : ids });
  return (
    <>
      <Field name="role" label={t('access.role')} hint={t(`access.may.${role}`)}>
        <Select value={role} onChange={(event) => setRole(event.target.value as Role)}>
          {ROLES.map((option) => (
            <option key={option} value={option}>
              {t(`shell.roles.${option}`)}
            </option>
          ))}
        </Select>
      </Field>
      {role !== 'admin' && (
        <Checkbox
          label={t('access.limit')}
          hint={t('access.limitHint')}
          checked={ids !== null}
          onChange={(event) => limitTo(event.target.checked ? [] : null)}
        />
      )}
      {ids && <CustomerChoice ids={ids} onChange={limitTo} />}
    </>
  );
}

export function CustomerChoice({ ids, onChange }: { ids: string[]; onChange: (ids: string[]) => void }) {
  const t = useTranslations();
  return (
    <Field name="tenant_profile_ids" label={t('access.customers')}>
      <div className="flex flex-wrap gap-1.5">
        {ids.map((id) => (
          <ChosenCustomer key={id} id={id} onRemove={() => onChange(ids.filter((other) => other !== id))} />
        ))}
        <Picker
          label={t('customers.find')}
          value={null}
          useMatches={useCustomerMatches}
          onPick={(option) => onChange([...new Set([...ids, option.value])])}
          trigger={<AddButton aria-label={t('access.add')}>{t('access.add')}</AddButton>}
        />
      </div>
    </Field>
  );
}

function AddButton(props: ButtonProps) {
  return <Button size="sm" icon={Plus} {...props} {...useFieldControl()} />;
}

function ChosenCustomer({ id, onRemove }: { id: string; onRemove: () => void }) {
  const t = useTranslations('access');
  const name = useCustomerName(id);
  return (
    <span className="flex h-7 max-w-full items-center rounded-md bg-fill pl-2.5 font-medium">
      <span className="truncate">{name}</span>
      <Button variant="ghost" size="icon-sm" icon={X} aria-label={t('remove', { name })} onClick={onRemove} />
    </span>
  );
}
