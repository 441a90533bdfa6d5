import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import { cn } from '../cn';
import { type Column, columnClasses } from './column';
import type { TableControls } from './use-table-state';

const ORDER_LOOKS = {
  asc: { icon: ArrowUp, name: 'ascending' },
  desc: { icon: ArrowDown, name: 'descending' },
} as const;

interface HeaderCellProps<Row, Sort extends string> {
  column: Column<Row, Sort>;
  state?: TableControls<Sort>;
}

export function HeaderCell<Row, Sort extends string>({ column, state }: HeaderCellProps<Row, Sort>) {
  const { header, sort } = column;
  const order = state && state.sort === sort ? ORDER_LOOKS[state.order] : undefined;
  const Icon = order?.icon ?? ChevronsUpDown;
  return (
    <th
      scope="col"
      aria-sort={order?.name}
      className={cn('h-9 whitespace-nowrap text-left font-medium text-muted text-xs', columnClasses(column))}
    >
      {state && sort ? (
        <button
          type="button"
          onClick={() => state.sortBy(sort)}
          className={cn('-mx-1.5 inline-flex h-6 items-center gap-1 rounded px-1.5 hover:bg-fill', order && 'text-ink')}
        >
          {header}
          <Icon className={cn('size-3', !order && 'opacity-60')} />
        </button>
      ) : (
        (column.headerControl ?? header)
      )}
    </th>
  );
}
