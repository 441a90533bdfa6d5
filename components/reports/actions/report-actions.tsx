import { Copy, Ellipsis, FileDown, Pencil, Send, Trash2 } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Menu, MenuItem, MenuSeparator, MoreMenu } from '@/components/ui/menu';
import type { Report } from '../types';
import { useReportWords } from '../use-report-words';
import { ActionDialog, type ActionName } from './action-dialog';

/** In the header of a report's page. */
export function ReportActions({ report, onSent }: { report: Report; onSent: () => void }) {
  const t = useTranslations('reports.actions');
  const [action, setAction] = useState<ActionName>();
  return (
    <>
      <Button asChild icon={Pencil}>
        <Link href={`/reports/${report.id}/edit`}>{t('edit')}</Link>
      </Button>
      <Button icon={FileDown} onClick={() => setAction('generate')}>
        {t('generate')}
      </Button>
      <Button variant="primary" icon={Send} onClick={() => setAction('send')}>
        {t('send')}
      </Button>
      <MoreMenu>
        <RarerActions onAction={setAction} />
      </MoreMenu>
      {action && (
        <ActionDialog
          name={action}
          report={report}
          afterDeletion="/reports"
          onSent={onSent}
          onClose={() => setAction(undefined)}
        />
      )}
    </>
  );
}

/** In a row of the list, which holds the dialog, because a change can take the row away. */
export function RowActions({ report, onAction }: { report: Report; onAction: (name: ActionName) => void }) {
  const t = useTranslations('reports.actions');
  const router = useRouter();
  const { audience } = useReportWords();
  const label = t('of', { name: report.name, audience: audience(report) });
  return (
    <Menu trigger={<Button variant="ghost" size="icon-sm" icon={Ellipsis} aria-label={label} />}>
      <MenuItem icon={Pencil} onSelect={() => router.push(`/reports/${report.id}/edit`)}>
        {t('edit')}
      </MenuItem>
      <MenuItem icon={FileDown} onSelect={() => onAction('generate')}>
        {t('generate')}
      </MenuItem>
      <MenuItem icon={Send} onSelect={() => onAction('send')}>
        {t('send')}
      </MenuItem>
      <RarerActions onAction={onAction} />
    </Menu>
  );
}

function RarerActions({ onAction }: { onAction: (name: ActionName) => void }) {
  const t = useTranslations('reports.actions');
  return (
    <>
      <MenuItem icon={Copy} onSelect={() => onAction('copy')}>
        {t('copy')}
      </MenuItem>
      <MenuSeparator />
      <MenuItem danger icon={Trash2} onSelect={() => onAction('delete')}>
        {t('delete')}
      </MenuItem>
    </>
  );
}
