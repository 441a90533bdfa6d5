import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/client';
import { useChange } from '@/components/api/hooks';
import { TemplateEditor } from '@/components/mail-templates/template-editor';
import { Button } from '@/components/ui/button';
import { Card, CardBody, CardHeader } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import type { OperationInput } from '@/server/api/handlers';
import { MailNotice } from '../mail-notice';
import { OutsideWarning, outsideAnswer, RecipientsField } from '../recipients-field';
import type { PeriodsToday, Report } from '../types';
import { AudienceFields } from './audience-fields';
import { NameFields, SectionFields } from './content-fields';
import { type Draft, type DraftProps, fieldsOf } from './draft';
import { NextRunLine } from './next-run-line';
import { PeriodFields } from './period-fields';
import { TimingFields } from './timing-fields';

interface ReportFormProps {
  /** Without one, the form creates a report. */
  saved?: Report;
  initial: Draft;
  periods: PeriodsToday;
}

export function ReportForm({ saved, initial, periods }: ReportFormProps) {
  const t = useTranslations();
  const [draft, setDraft] = useState(initial);
  const save = useChange(
    (fields: OperationInput<'createReport'>) =>
      saved ? callApi('updateReport', { ...fields, id: saved.id }) : callApi('createReport', fields),
    { goTo: ({ id }) => `/reports/${id}` },
  );

  function change(changes: Partial<Draft>) {
    setDraft((before) => ({ ...before, ...changes }));
    // A refusal, and any confirmation given in answer to it, was about the draft as it was.
    if (save.error) save.reset();
  }

  const fields = { draft, change };
  return (
    <Form change={save} onSubmit={(text) => save.mutate({ ...fieldsOf(draft), ...outsideAnswer(text) })}>
      <Part title={t('reports.editor.parts.about')}>
        <AudienceFields {...fields} saved={saved} />
        <NameFields {...fields} />
      </Part>
      <Part title={t('reports.fields.period')}>
        <PeriodFields {...fields} periods={periods} />
      </Part>
      <Part title={t('reports.editor.parts.mail')}>
        <MailFields {...fields} saved={saved} />
      </Part>
      <Part title={t('reports.fields.sections')}>
        <SectionFields {...fields} />
      </Part>
      <OutsideWarning />
      <FormError />
      <div className="flex justify-end gap-2">
        <Button asChild className="h-9">
          <Link href={saved ? `/reports/${saved.id}` : '/reports'}>{t('ui.cancel')}</Link>
        </Button>
        <SubmitButton className="h-9">{t(saved ? 'reports.editor.save' : 'reports.editor.create')}</SubmitButton>
      </div>
    </Form>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Card>
      <CardHeader title={title} />
      <CardBody>{children}</CardBody>
    </Card>
  );
}

function MailFields({ draft, change, saved }: DraftProps & { saved?: Report }) {
  const t = useTranslations('reports');
  return (
    <>
      <MailNotice inForm />
      <RecipientsField
        name="schedule_recipients"
        value={draft.schedule_recipients}
        onChange={(schedule_recipients) => change({ schedule_recipients })}
      />
      <Checkbox
        label={t('schedule.enable')}
        hint={t('schedule.enableHint')}
        checked={draft.schedule_enabled}
        onChange={(event) => change({ schedule_enabled: event.target.checked })}
      />
      {draft.schedule_enabled && (
        <div className="flex flex-col gap-3 sm:pl-6.5">
          <TimingFields draft={draft} change={change} />
          <NextRunLine draft={draft} lastRunDay={saved?.last_run_day ?? null} />
        </div>
      )}
      <Checkbox
        label={t('template.enable')}
        hint={t('template.enableHint')}
        checked={draft.hasOwnTemplate}
        onChange={(event) => change({ hasOwnTemplate: event.target.checked })}
      />
      {draft.hasOwnTemplate && (
        <TemplateEditor
          value={draft.email_body_template}
          language={draft.language}
          onChange={(email_body_template) => change({ email_body_template })}
        />
      )}
    </>
  );
}
