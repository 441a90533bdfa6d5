import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { type ReadField, useFieldError } from '@/components/ui/form';
import { Textarea } from '@/components/ui/input';
import { mailAddresses } from '@/server/mail/addresses';
import { MAX_RECIPIENTS } from '@/server/reports/vocabulary';

const CONFIRM_OUTSIDE = 'confirm_outside_recipients';

const problemWith = (text: string) => mailAddresses(MAX_RECIPIENTS).safeParse(text).error?.issues[0]?.message;

interface RecipientsFieldProps {
  name: 'schedule_recipients' | 'recipients';
  value: string;
  onChange: (text: string) => void;
}

export function RecipientsField({ name, value, onChange }: RecipientsFieldProps) {
  const t = useTranslations('reports.recipients');
  // Every address is bad while it is being typed, so only a text that was left is judged.
  const [left, setLeft] = useState<string>();
  return (
    <Field name={name} label={t('label')} hint={t('hint')} error={left === value ? problemWith(value) : undefined}>
      <Textarea
        rows={2}
        inputMode="email"
        spellCheck={false}
        autoCapitalize="off"
        placeholder={t('example')}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onBlur={() => setLeft(value)}
        className="field-sizing-content max-h-48 min-h-14"
      />
    </Field>
  );
}

/**
 * The API's refusal to let a report on several customers leave the company, as a question. It goes with that refusal,
 * so a form that drops the refusal when its addresses or customers change also drops the answer.
 */
export function OutsideWarning() {
  const t = useTranslations('reports.outside');
  const refusal = useFieldError(CONFIRM_OUTSIDE);
  if (!refusal) return null;
  return (
    <Callout kind="warning" role="alert" title={t('title')}>
      <p className="mb-2">{refusal}</p>
      <Checkbox name={CONFIRM_OUTSIDE} aria-invalid label={t('confirm')} />
    </Callout>
  );
}

export const outsideAnswer = (text: ReadField) => ({ [CONFIRM_OUTSIDE]: Boolean(text(CONFIRM_OUTSIDE)) });
