import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { AccessFields, LEAST_ROLE } from '@/components/access/access-fields';
import { ShownOnce } from '@/components/access/shown-once';
import { useApiMutation } from '@/components/api/hooks';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input, Select } from '@/components/ui/input';
import { DAY_MS, fromNow } from '@/server/clock';

const LIFETIMES_IN_DAYS = [7, 30, 90, 365];

const expiryAfter = (days: string) => (days ? fromNow(Number(days) * DAY_MS).toISOString() : null);

export function NewTokenDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('tokens');
  const [access, setAccess] = useState(LEAST_ROLE);
  const create = useApiMutation('createToken');
  return (
    <Dialog title={t('new.action')} description={t(create.data ? 'new.use' : 'new.description')} onClose={onClose}>
      {create.data ? (
        <ShownOnce value={create.data.token} label={t('new.label')} onDone={onClose} />
      ) : (
        <Form
          change={create}
          onSubmit={(text) =>
            create.mutate({ name: text('name'), expires_at: expiryAfter(text('expires_at')), ...access })
          }
        >
          <Field name="name" label={t('name')} hint={t('new.nameHint')}>
            <Input autoComplete="off" />
          </Field>
          <Field name="expires_at" label={t('expires')}>
            <Select defaultValue={90}>
              {LIFETIMES_IN_DAYS.map((days) => (
                <option key={days} value={days}>
                  {t('new.inDays', { days })}
                </option>
              ))}
              <option value="">{t('new.never')}</option>
            </Select>
          </Field>
          <AccessFields value={access} onChange={setAccess} />
          <FormError />
          <DialogActions>
            <SubmitButton>{t('new.submit')}</SubmitButton>
          </DialogActions>
        </Form>
      )}
    </Dialog>
  );
}
