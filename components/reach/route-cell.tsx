import { useTranslations } from 'next-intl';
import { CellNote } from '@/components/ui/table/row';
import type { PersonAccess } from './types';
import { useRouteWords } from './use-route-words';

type Row = Pick<PersonAccess, 'route' | 'path' | 'merged' | 'role_name'>;

export function RouteCell({ row }: { row: Row }) {
  const words = useRouteWords();
  if (row.merged) return words.merged(row.merged);
  const path = words.path(row.path);
  return (
    <>
      {words.route(row)}
      {path && <CellNote title={path}>{path}</CellNote>}
    </>
  );
}

export function RoleCell({ row: { role_name, merged } }: { row: Row }) {
  const t = useTranslations('reach');
  const others = merged?.role_names.filter((name) => name !== role_name).join(', ');
  return (
    <>
      {role_name}
      {others && <CellNote title={others}>{t('otherRoles', { roles: others })}</CellNote>}
    </>
  );
}

/** Both in one line. */
export function RouteSummary({ row }: { row: Row }) {
  const words = useRouteWords();
  const how = row.merged ? words.merged(row.merged) : words.how(row);
  return [row.role_name, how].filter(Boolean).join(' · ');
}
