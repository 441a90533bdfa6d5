import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SiteListPreview } from '@/components/api/types';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { FileDrop } from '@/components/ui/file-drop';
import { Select } from '@/components/ui/input';
import { LinesSkeleton } from '@/components/ui/skeleton';
import { SITE_LIST_ENCODINGS } from '@/server/sources/sharepoint/site-list/limits';
import { MAX_MEGABYTES, type SiteList } from './use-site-list';

export function SiteListField({ list }: { list: SiteList }) {
  const t = useTranslations('newScan.file');
  const { file, encoding, preview, reading, problem, choose } = list;
  return (
    <>
      <Field name="file" label={t('label')} hint={t('hint', { limit: MAX_MEGABYTES })} error={problem}>
        <FileDrop file={file} accept=".csv,.tsv,.txt,.xlsx" onChange={(chosen) => choose({ file: chosen })} />
      </Field>
      {reading && <LinesSkeleton />}
      {preview && <Preview preview={preview} />}
      {file && (encoding || preview?.format === 'text') && (
        <Field name="encoding" label={t('encoding')} hint={t('encodingHint')}>
          <Select
            className="sm:w-64"
            value={encoding ?? ''}
            onChange={({ target }) =>
              choose({ file, encoding: SITE_LIST_ENCODINGS.find((name) => name === target.value) })
            }
          >
            <option value="">
              {!encoding && preview?.encoding ? t('detected', { encoding: preview.encoding }) : t('detect')}
            </option>
            {SITE_LIST_ENCODINGS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      )}
    </>
  );
}

function Preview({ preview: { sites, rejected, ignored, repeats, rows, column } }: { preview: SiteListPreview }) {
  const t = useTranslations('newScan.preview');
  const facts = [
    t('rows', { count: rows }),
    column && t(column.header ? 'namedColumn' : 'column', { number: column.number, header: column.header ?? '' }),
    repeats > 0 && t('repeats', { count: repeats }),
    ignored.total > 0 && t('ignored', { count: ignored.total }),
  ];
  return (
    <>
      {sites.total > 0 && (
        <div className="rounded-lg border">
          <div role="status" className="border-b px-3.5 py-2.5">
            <p className="font-semibold">{t('sites', { count: sites.total })}</p>
            <p className="text-muted text-xs">{facts.filter(Boolean).join(' · ')}</p>
          </div>
          <div className="px-3.5 py-2">
            <Sample label={t('sitesLabel')} of={sites}>
              {sites.items.map((site) => (
                <li key={site} className="font-mono text-xs">
                  {site}
                </li>
              ))}
            </Sample>
          </div>
        </div>
      )}
      {rejected.total > 0 && (
        <Callout kind="warning" role="status" title={t('rejected', { count: rejected.total })}>
          <Sample label={t('rejectedLabel')} of={rejected}>
            {rejected.items.map(({ row, text, problem }) => (
              <li key={row}>
                <span className="font-medium text-ink">{t('row', { row })}</span>{' '}
                <span className="font-mono text-xs">{text}</span>
                <p className="text-xs">{problem}</p>
              </li>
            ))}
          </Sample>
        </Callout>
      )}
    </>
  );
}

interface SampleProps {
  label: string;
  of: { total: number; items: unknown[] };
  children: ReactNode;
}

function Sample({ label, of: { total, items }, children }: SampleProps) {
  const t = useTranslations('newScan.preview');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list.
    <ul aria-label={label} tabIndex={0} className="wrap-anywhere flex max-h-44 flex-col gap-1.5 overflow-y-auto py-1">
      {children}
      {total > items.length && <li className="text-muted text-xs">{t('more', { count: total - items.length })}</li>}
    </ul>
  );
}
