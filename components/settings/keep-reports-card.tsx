import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';
import type { OperationOutput } from '@/server/api/handlers';

export function KeepReportsCard({ saved }: { saved: OperationOutput<'getReportSettings'> }) {
  const t = useTranslations('settings');
  const [keep, setKeep] = useState(saved.keep_reports);
  const [days, setDays] = useState(String(saved.keep_reports_days));
  const save = useApiMutation('updateReportSettings', { onSuccess: () => toast.success(t('saved')) });
  const keepsLess = saved.keep_reports && (!keep || (Number(days) > 0 && Number(days) < saved.keep_reports_days));
  return (
    <Card>
      <CardHeader title={t('keep.title')} description={t('keep.description')} />
      <Form
        change={save}
        className="gap-0"
        onSubmit={() => save.mutate({ keep_reports: keep, keep_reports_days: keep ? Number(days) : undefined })}
      >
        <CardBody>
          <Checkbox
            label={t('keep.label')}
            hint={t('keep.hint')}
            checked={keep}
            onChange={(event) => setKeep(event.target.checked)}
          />
          {keep && (
            <Field name="keep_reports_days" label={t('keep.days')} hint={t('keep.daysHint')}>
              <Input
                inputMode="numeric"
                className="w-24"
                value={days}
                onChange={(event) => setDays(event.target.value)}
              />
            </Field>
          )}
          {keepsLess && (
            <Callout kind="warning" role="status">
              {t('keep.deletes')}
            </Callout>
          )}
          <FormError />
        </CardBody>
        <CardFooter>
          <SubmitButton>{t('save')}</SubmitButton>
        </CardFooter>
      </Form>
    </Card>
  );
}
