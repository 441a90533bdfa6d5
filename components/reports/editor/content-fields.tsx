import { useTranslations } from 'next-intl';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { useFieldError } from '@/components/ui/form';
import { Input, Select } from '@/components/ui/input';
import { LANGUAGES, type Language } from '@/server/i18n/languages';
import { REPORT_SECTIONS, type ReportSection } from '@/server/reports/vocabulary';
import type { DraftProps } from './draft';

export function NameFields({ draft, change }: DraftProps) {
  const t = useTranslations('reports');
  const usualName = (language: Language) => t(`editor.usualNames.${language}`);
  const setLanguage = (language: Language) =>
    change({ language, name: draft.name === usualName(draft.language) ? usualName(language) : draft.name });
  return (
    <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
      <Field name="name" label={t('fields.name')} hint={t('editor.nameHint')}>
        <Input autoComplete="off" value={draft.name} onChange={(event) => change({ name: event.target.value })} />
      </Field>
      <Field name="language" label={t('fields.language')} hint={t('editor.languageHint')}>
        <Select value={draft.language} onChange={(event) => setLanguage(event.target.value as Language)}>
          {LANGUAGES.map((language) => (
            <option key={language} value={language}>
              {t(`languages.${language}`)}
            </option>
          ))}
        </Select>
      </Field>
    </div>
  );
}

export function SectionFields({ draft: { sections }, change }: DraftProps) {
  const t = useTranslations('reports');
  const error = useFieldError('sections');
  const toggle = (section: ReportSection, chosen: boolean) =>
    change({ sections: chosen ? [...sections, section] : sections.filter((other) => other !== section) });
  return (
    <fieldset aria-label={t('fields.sections')} className="grid min-w-0 gap-x-6 gap-y-3 sm:grid-cols-2">
      {REPORT_SECTIONS.map((section) => (
        <Checkbox
          key={section}
          label={t(`sections.${section}.name`)}
          hint={t(`sections.${section}.hint`)}
          aria-invalid={Boolean(error)}
          checked={sections.includes(section)}
          onChange={(event) => toggle(section, event.target.checked)}
        />
      ))}
      {error && (
        <p role="alert" className="col-span-full text-red text-xs">
          {error}
        </p>
      )}
    </fieldset>
  );
}
