'use client';

import { FileCode, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import { ApiError } from '@/components/api/api-error';
import { useApiQuery } from '@/components/api/hooks';
import { Button } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/error-state';
import { Field } from '@/components/ui/field';
import { Textarea } from '@/components/ui/input';
import { useDebounced } from '@/components/ui/use-debounced';
import type { Language } from '@/server/i18n/languages';
import { MailPreview } from './mail-preview';
import { PlaceholderMenu } from './placeholder-menu';
import { PreviewNotes } from './preview-notes';

interface TemplateEditorProps {
  /** Empty stands for the default. */
  value: string;
  onChange: (value: string) => void;
  language: Language;
  error?: string;
  /** The API's name for the value. The default template has only the built-in one to fall back on. */
  name?: 'email_body_template' | 'default_mail_template';
}

export function TemplateEditor({
  value,
  onChange,
  language,
  error,
  name = 'email_body_template',
}: TemplateEditorProps) {
  const t = useTranslations('mailTemplates');
  const code = useRef<HTMLTextAreaElement>(null);
  const builtIn = useApiQuery('getBuiltInTemplate', { language });
  const typed = useDebounced(value.trim());
  const template = typed || (name === 'default_mail_template' ? builtIn.data?.template : null);
  const preview = useApiQuery('previewMailTemplate', template === undefined ? null : { template, language }, {
    keepPrevious: true,
  });
  const refusal = preview.error instanceof ApiError ? preview.error.fields.template : undefined;
  const source = typed ? 'own' : preview.data?.source === 'default' ? 'default' : 'built_in';

  function type(text: string, { replaceAll = false } = {}) {
    const field = code.current;
    if (!field) return;
    field.focus();
    if (replaceAll) field.select();
    // Deprecated, yet the only way to edit a field so that Ctrl+Z undoes it.
    if (!document.execCommand('insertText', false, text)) {
      field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
      onChange(field.value);
    }
    if (replaceAll) field.setSelectionRange(0, 0);
    if (replaceAll) field.scrollTo(0, 0);
  }

  return (
    <div className="@container">
      <div className="grid gap-4 @3xl:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-3">
          <Field name={name} label={t('label')} hint={t('hint')} error={refusal ?? error}>
            <div className="flex flex-wrap gap-2">
              <PlaceholderMenu onInsert={type} />
              {value ? (
                <Button size="sm" icon={Undo2} onClick={() => type('', { replaceAll: true })}>
                  {t(`clear.${name}`)}
                </Button>
              ) : (
                <Button
                  size="sm"
                  icon={FileCode}
                  disabled={!builtIn.data}
                  onClick={() => type(builtIn.data?.template ?? '', { replaceAll: true })}
                >
                  {t('startFromBuiltIn')}
                </Button>
              )}
            </div>
            <Textarea
              ref={code}
              verbatim
              value={value}
              placeholder={t(`empty.${name}`)}
              // No taller than its text, so that a refusal below it is in sight.
              rows={16}
              className="field-sizing-content max-h-96 min-h-40 @3xl:max-h-112"
              onChange={(event) => onChange(event.target.value)}
            />
          </Field>
          {builtIn.error && <ErrorState error={builtIn.error} onRetry={builtIn.refetch} />}
          {preview.data && <PreviewNotes preview={preview.data} />}
        </div>
        <div className="flex min-w-0 flex-col gap-1.5">
          <p className="font-medium">{t(`preview.of.${source}`)}</p>
          <MailPreview query={preview} />
        </div>
      </div>
    </div>
  );
}
