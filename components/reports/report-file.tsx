import { Download, FileText } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { apiUrl } from '@/components/api/client';
import { Button, type ButtonProps } from '@/components/ui/button';
import type { ReportRun } from './types';

const [KILOBYTE, MEGABYTE] = [1000, 1000 * 1000];

export function DownloadButton({ run, children, ...look }: ButtonProps & { run: ReportRun }) {
  return (
    <Button asChild icon={Download} {...look}>
      <a href={apiUrl('downloadReportFile', { id: run.id })} download>
        {children}
      </a>
    </Button>
  );
}

/** A run's file, for as long as it is kept. */
export function ReportFile({ run }: { run: ReportRun }) {
  const t = useTranslations('reports.file');
  const formatter = useFormatter();
  if (!run.file) return null;
  const { name, size, expires_at } = run.file;
  const sizeText =
    size < MEGABYTE
      ? formatter.number(Math.ceil(size / KILOBYTE), { style: 'unit', unit: 'kilobyte' })
      : formatter.number(size / MEGABYTE, { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 });
  return (
    <div className="flex flex-wrap items-center gap-3 rounded-lg border bg-subtle p-3 text-left">
      <FileText className="size-5 text-muted" />
      <div className="min-w-0 flex-1 basis-48">
        <p className="wrap-anywhere font-medium">{name}</p>
        <p className="text-muted text-xs">
          {t('kept', { size: sizeText, until: formatter.dateTime(new Date(expires_at), 'dateTime') })}
        </p>
      </div>
      <DownloadButton run={run} variant="primary" className="max-sm:w-full">
        {t('download')}
      </DownloadButton>
    </div>
  );
}
