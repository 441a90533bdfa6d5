import { useTranslations } from 'next-intl';
import type { ChangeEvent } from 'react';
import { Field } from '@/components/ui/field';
import { Input, Textarea } from '@/components/ui/input';
import type { Branding } from './logo-tile';

export type BrandingTexts = Omit<Branding, 'logo'>;

interface BrandingFieldsProps {
  texts: BrandingTexts;
  /** As #rrggbb, whatever is being typed. */
  shownColour: string;
  onChange: (change: Partial<BrandingTexts>) => void;
}

export function BrandingFields({ texts, shownColour, onChange }: BrandingFieldsProps) {
  const t = useTranslations('branding.fields');
  const bind = (name: keyof BrandingTexts) => ({
    value: texts[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange({ [name]: target.value }),
  });
  return (
    <>
      <Field name="company_name" label={t('companyName')} hint={t('companyNameHint')}>
        <Input autoComplete="organization" {...bind('company_name')} />
      </Field>
      <Field name="colour" label={t('colour')} hint={t('colourHint')}>
        <div className="flex gap-2">
          <input
            type="color"
            aria-label={t('pickColour')}
            {...bind('colour')}
            value={shownColour}
            className="h-8 w-10 shrink-0 cursor-pointer rounded-md border border-line-strong bg-surface px-0.5"
          />
          <Input verbatim className="w-28" {...bind('colour')} />
        </div>
      </Field>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name="phone" label={t('phone')}>
          <Input type="tel" autoComplete="tel" {...bind('phone')} />
        </Field>
        <Field name="email" label={t('email')}>
          <Input inputMode="email" autoComplete="email" autoCapitalize="off" {...bind('email')} />
        </Field>
      </div>
      <Field name="website" label={t('website')}>
        <Input inputMode="url" autoComplete="url" autoCapitalize="off" {...bind('website')} />
      </Field>
      <Field name="footer_text" label={t('footer')} hint={t('footerHint')}>
        <Textarea rows={2} {...bind('footer_text')} />
      </Field>
    </>
  );
}
