import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useAddressLines } from '@/components/api/use-address-lines';
import { Field } from '@/components/ui/field';
import type { ReadField } from '@/components/ui/form';
import { Textarea } from '@/components/ui/input';
import { RadioCards } from '@/components/ui/radio-cards';

const COVERAGES = ['tenant', 'selected'] as const;

/** Sends what the fields below hold: the selected sites, or null for the whole tenant. */
export function useCoverage() {
  const sendLines = useAddressLines();
  return <Result,>(text: ReadField, send: (selectedSites: string[] | null) => Promise<Result>) =>
    text('coverage') === 'selected' ? sendLines('selected_sites', text('selected_sites'), send) : send(null);
}

interface CoverageFieldsProps {
  saved?: string[] | null;
  /** Further fields that only apply to selected sites. */
  children?: ReactNode;
}

export function CoverageFields({ saved, children }: CoverageFieldsProps) {
  const t = useTranslations('connection.coverage');
  const [coverage, setCoverage] = useState<(typeof COVERAGES)[number]>(saved ? 'selected' : 'tenant');
  return (
    <>
      <div className="flex flex-col gap-1.5">
        <p className="font-medium">{t('title')}</p>
        <RadioCards
          label={t('title')}
          value={coverage}
          onChange={setCoverage}
          options={COVERAGES.map((value) => ({ value, label: t(`${value}.label`), hint: t(`${value}.hint`) }))}
        />
        <input type="hidden" name="coverage" value={coverage} />
      </div>
      <div hidden={coverage !== 'selected'} className="flex flex-col gap-4">
        <Field name="selected_sites" label={t('addresses')} hint={t('addressesHint')}>
          <Textarea verbatim rows={3} defaultValue={saved?.join('\n')} placeholder={t('example')} />
        </Field>
        {children}
      </div>
    </>
  );
}
