import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { TemplateEditor } from '@/components/mail-templates/template-editor';
import { Card, CardBody, CardFooter, CardHeader } from '@/components/ui/card';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Select } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';
import { LANGUAGES, type Language } from '@/server/i18n/languages';

export function DefaultTemplateCard({ saved }: { saved: string }) {
  const t = useTranslations('settings.template');
  const [template, setTemplate] = useState(saved);
  const [language, setLanguage] = useState<Language>('en');
  const save = useApiMutation('updateReportSettings', { onSuccess: () => toast.success(t('saved')) });

  function edit(text: string) {
    setTemplate(text);
    if (save.error) save.reset();
  }

  return (
    <Card>
      <CardHeader
        title={t('title')}
        description={t('description')}
        actions={
          <Select
            aria-label={t('language')}
            value={language}
            onChange={(event) => setLanguage(event.target.value as Language)}
          >
            {LANGUAGES.map((option) => (
              <option key={option} value={option}>
                {t(`previewIn.${option}`)}
              </option>
            ))}
          </Select>
        }
      />
      <Form change={save} className="gap-0" onSubmit={() => save.mutate({ default_mail_template: template })}>
        <CardBody>
          <TemplateEditor name="default_mail_template" value={template} onChange={edit} language={language} />
          <FormError />
        </CardBody>
        <CardFooter>
          <SubmitButton>{t('save')}</SubmitButton>
        </CardFooter>
      </Form>
    </Card>
  );
}
