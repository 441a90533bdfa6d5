import { parseAsString, parseAsStringLiteral } from 'nuqs';
import { useTableState } from '@/components/ui/table/use-table-state';
import { RISKS } from '@/server/scans/vocabulary';
import { OBJECT_TYPES } from '@/server/sources/sharepoint/vocabulary';

/** Apart from the table, because the risk cards and the export menu share it. */
export const useDeviationsState = () =>
  useTableState({
    filters: {
      q: parseAsString,
      site_url: parseAsString,
      risk: parseAsStringLiteral(RISKS),
      object_type: parseAsStringLiteral(OBJECT_TYPES),
    },
    sorts: { risk: 'asc', object_url: 'asc', object_type: 'asc', principal: 'asc', role_name: 'asc' },
    defaultSort: 'risk',
  });

export type DeviationsState = ReturnType<typeof useDeviationsState>;
