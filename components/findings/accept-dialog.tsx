import { useTimeZone, useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Finding } from '@/components/api/types';
import { Button } from '@/components/ui/button';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input, Textarea } from '@/components/ui/input';
import { DAY_MS, fromNow } from '@/server/clock';
import { type ActionDialogProps, useBulkOutcome } from './use-bulk-outcome';

const PRESETS_IN_DAYS = [30, 90, 365];
const DEFAULT_DAYS = 90;

export function AcceptDialog({ earlier, ...props }: ActionDialogProps & { earlier?: Finding['acceptance'] }) {
  const t = useTranslations('findings.accept');
  const { ids, onClose } = props;
  const accept = useApiMutation('acceptFindings', useBulkOutcome('accept', props));
  const { format: dayOf } = new Intl.DateTimeFormat('sv', { timeZone: useTimeZone() });
  const inDays = (days: number) => dayOf(fromNow(days * DAY_MS));
  const [until, setUntil] = useState(earlier ? dayOf(new Date(earlier.until)) : inDays(DEFAULT_DAYS));
  const count = ids.length;
  return (
    <Dialog title={t('title', { count })} description={t('description', { count })} onClose={onClose}>
      <Form change={accept} onSubmit={(text) => accept.mutate({ ids, reason: text('reason'), until })}>
        <Field name="reason" label={t('reason')} hint={t('reasonHint')}>
          <Textarea rows={3} maxLength={1000} defaultValue={earlier?.reason} />
        </Field>
        <Field name="until" label={t('until')}>
          <div className="flex flex-wrap items-center gap-1.5">
            <Input
              type="date"
              min={inDays(1)}
              max="9999-12-31"
              value={until}
              onChange={(event) => setUntil(event.target.value)}
              className="w-36"
            />
            {PRESETS_IN_DAYS.map((days) => (
              <Button key={days} variant="ghost" size="sm" onClick={() => setUntil(inDays(days))}>
                {t('preset', { days })}
              </Button>
            ))}
          </div>
        </Field>
        <FormError />
        <DialogActions>
          <SubmitButton>{t('action')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
