import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { AuditEntry } from '@/components/api/types';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Time } from '@/components/ui/time';
import { compareSides, inWords } from './changes';
import { useActionLabel } from './use-action-label';

export function AuditDrawer({ entry, onClose }: { entry: AuditEntry; onClose: () => void }) {
  const t = useTranslations('audit');
  const labelOf = useActionLabel();
  return (
    <Drawer title={labelOf(entry.action)} subtitle={<Time value={entry.at} format="precise" />} onClose={onClose}>
      <Details>
        <Detail label={t('who')}>
          {entry.actor_name} <span className="text-muted">· {t(`actors.${entry.actor_kind}`)}</span>
        </Detail>
        {entry.tenant_profile_id && (
          <Detail label={t('customer')}>
            <Link
              href={`/audit?tenant_profile_id=${entry.tenant_profile_id}`}
              onClick={onClose}
              className="rounded-xs font-medium text-accent hover:underline"
            >
              {entry.tenant_name ?? t('deletedCustomer')}
            </Link>
          </Detail>
        )}
        {entry.subject_id && (
          <Detail label={t('subject')}>
            {entry.subject_name}
            <Copyable value={entry.subject_id} label={t('subjectId')} />
          </Detail>
        )}
      </Details>
      <Sides entry={entry} />
    </Drawer>
  );
}

const CELL = 'wrap-anywhere whitespace-pre-wrap px-3 py-2 text-left align-top';

function Sides({ entry }: { entry: AuditEntry }) {
  const t = useTranslations('audit');
  const rows = compareSides(entry);
  const sides = (['before', 'after'] as const).filter((side) => entry[side]);
  if (rows.length === 0) return null;
  return (
    <div className="overflow-hidden rounded-lg border">
      <table aria-label={t('values')} className="w-full table-fixed text-xs">
        <thead className="bg-subtle text-muted">
          <tr>
            {(['field', ...sides] as const).map((column) => (
              <th key={column} scope="col" className={cn(CELL, 'font-medium first:w-[30%]')}>
                {t(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.field} className="border-t">
              <th scope="row" className={cn(CELL, 'font-normal text-muted')}>
                {inWords(row.field)} {row.changed && <Badge tone="accent">{t('changed')}</Badge>}
              </th>
              {sides.map((side) => (
                <td key={side} className={cn(CELL, row.changed && 'font-medium')}>
                  {row[side] ?? <span className="font-normal text-muted">{t('notSet')}</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
