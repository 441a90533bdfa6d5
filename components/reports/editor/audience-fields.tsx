import { useTranslations } from 'next-intl';
import { CustomerChoice } from '@/components/access/access-fields';
import { useViewer } from '@/components/auth/viewer';
import { CustomerSelect } from '@/components/customers/customer-select';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { RadioCards } from '@/components/ui/radio-cards';
import { REPORT_SCOPES } from '@/server/reports/vocabulary';
import type { Report } from '../types';
import type { DraftProps } from './draft';

export function AudienceFields({ draft, change, saved }: DraftProps & { saved?: Report }) {
  const t = useTranslations('reports');
  const { limited } = useViewer();
  if (saved?.scope === 'one') {
    return (
      <Field name="tenant_profile_id" label={t('fields.customer')} hint={t('audience.fixed')}>
        <Input disabled value={saved.tenant_names.join()} />
      </Field>
    );
  }

  const scopes = REPORT_SCOPES.filter((scope) => !(scope === 'one' && saved) && !(scope === 'all' && limited));
  return (
    <>
      <RadioCards
        label={t('audience.label')}
        value={draft.scope}
        onChange={(scope) => change({ scope })}
        options={scopes.map((value) => ({
          value,
          label: t(`audience.${value}.label`),
          hint: t(`audience.${value}.hint`),
        }))}
      />
      {draft.scope === 'one' && (
        <CustomerSelect id={draft.tenant_profile_id} onChange={(tenant_profile_id) => change({ tenant_profile_id })} />
      )}
      {draft.scope === 'several' && (
        <CustomerChoice
          ids={draft.tenant_profile_ids}
          onChange={(tenant_profile_ids) => change({ tenant_profile_ids })}
        />
      )}
    </>
  );
}
