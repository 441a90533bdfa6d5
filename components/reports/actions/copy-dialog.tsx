import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CustomerChoice } from '@/components/access/access-fields';
import { useApiMutation } from '@/components/api/hooks';
import { Callout } from '@/components/ui/callout';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import type { Report } from '../types';
import { useReportWords } from '../use-report-words';

export function CopyDialog({ report, onClose }: { report: Report; onClose: () => void }) {
  const t = useTranslations('reports.copy');
  const [ids, setIds] = useState<string[]>([]);
  const copy = useApiMutation('copyReport');
  if (copy.data) return <Copies copies={copy.data.items} onClose={onClose} />;

  const copiedText = `${report.name} ${report.email_body_template ?? ''}`.toLowerCase();
  const named = report.tenant_names.find((name) => copiedText.includes(name.toLowerCase()));
  return (
    <Dialog wide title={t('title', { name: report.name })} description={t('description')} onClose={onClose}>
      <Form change={copy} onSubmit={() => copy.mutate({ id: report.id, tenant_profile_ids: ids })}>
        <CustomerChoice ids={ids} onChange={setIds} />
        <Callout kind={named ? 'warning' : 'info'}>
          {t('verbatim')} {named ? t('names', { customer: named }) : t('check')}
        </Callout>
        <FormError />
        <DialogActions>
          <SubmitButton>{t('submit', { count: ids.length })}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

function Copies({ copies, onClose }: { copies: Report[]; onClose: () => void }) {
  const t = useTranslations('reports');
  const { audience } = useReportWords();
  return (
    <Dialog wide title={t('copy.made', { count: copies.length })} description={t('copy.next')} onClose={onClose}>
      <ul className="divide-y rounded-lg border">
        {copies.map((copy) => (
          <li key={copy.id} className="flex items-center justify-between gap-4 px-3 py-2.5">
            <span className="truncate font-medium">{audience(copy)}</span>
            <Link href={`/reports/${copy.id}/edit`} prefetch={false} className="link shrink-0">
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
