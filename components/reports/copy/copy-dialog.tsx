import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import type { Report } from '../types';
import { useReportWords } from '../use-report-words';
import { mentionedIn } from './mentions';
import { TargetList } from './target-list';

export function CopyDialog({ report, onClose }: { report: Report; onClose: () => void }) {
  const t = useTranslations('reports');
  const { id, tenant_names, email_body_template: template } = report;
  const inOriginalName = mentionedIn(report.name, tenant_names);
  const inTemplate = mentionedIn(template ?? '', tenant_names);
  const [ids, setIds] = useState<string[]>([]);
  const [name, setName] = useState(inOriginalName ? t(`editor.usualNames.${report.language}`) : report.name);
  const [withTemplate, setWithTemplate] = useState(!inTemplate);
  const copy = useApiMutation('copyReport');
  if (copy.data) return <Copies copies={copy.data.items} onClose={onClose} />;

  function choose(chosen: string[]) {
    setIds(chosen);
    if (copy.error) copy.reset();
  }

  const leaking = mentionedIn(name, tenant_names) ?? (withTemplate ? inTemplate : undefined);
  return (
    <Dialog wide title={t('copy.title', { name: report.name })} description={t('copy.description')} onClose={onClose}>
      <Form
        change={copy}
        onSubmit={() =>
          copy.mutate({ id, tenant_profile_ids: ids, name, email_body_template: withTemplate ? undefined : null })
        }
      >
        <Field
          name="name"
          label={t('copy.name')}
          hint={inOriginalName ? t('copy.renamed', { customer: inOriginalName }) : t('copy.nameHint')}
        >
          <Input value={name} onChange={(event) => setName(event.target.value)} />
        </Field>
        {template && (
          <Checkbox
            label={t('copy.template')}
            hint={inTemplate ? t('copy.templateMentions', { customer: inTemplate }) : t('copy.templateHint')}
            checked={withTemplate}
            onChange={(event) => setWithTemplate(event.target.checked)}
          />
        )}
        <TargetList reportId={id} copyName={name.trim()} ids={ids} onChange={choose} />
        {leaking && (
          <Callout kind="warning" role="status" title={t('copy.leak', { customer: leaking })}>
            {t('copy.leakHint')}
          </Callout>
        )}
        <FormError />
        <DialogActions>
          <SubmitButton>{t('copy.submit', { count: ids.length })}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

function Copies({ copies, onClose }: { copies: Report[]; onClose: () => void }) {
  const t = useTranslations('reports');
  const { audience } = useReportWords();
  const byCustomer = copies.toSorted((a, b) => audience(a).localeCompare(audience(b)));
  return (
    <Dialog wide title={t('copy.made', { count: copies.length })} description={t('copy.next')} onClose={onClose}>
      <ul className="max-h-96 divide-y overflow-y-auto rounded-lg border">
        {byCustomer.map((copy) => (
          <li key={copy.id} className="flex items-center justify-between gap-4 px-3 py-2.5">
            <span className="truncate font-medium">{audience(copy)}</span>
            <Link href={`/reports/${copy.id}/edit`} prefetch={false} className="link relative shrink-0">
              {t('copy.addRecipients')}
              <span className="sr-only">: {audience(copy)}</span>
            </Link>
          </li>
        ))}
      </ul>
      <DialogActions dismissLabel={t('done')} />
    </Dialog>
  );
}
