import type { ReactNode } from 'react';
import { cn } from '../cn';

/** By the width of the table, not of the window, so that a table also fits beside the sidebar or in a narrow column. */
const SHOWN_FROM = {
  sm: 'hidden @xl:table-cell',
  md: 'hidden @4xl:table-cell',
  lg: 'hidden @5xl:table-cell',
};

export interface Column<Row, Sort extends string = never> {
  header: string;
  /** Shown in place of the header's text. */
  headerControl?: ReactNode;
  cell: (row: Row) => ReactNode;
  sort?: Sort;
  /** Width and alignment. Columns without a width share what is left. */
  className?: string;
  /** Leaves the column out of narrower tables. What it shows must also be in the row's drawer or page. */
  from?: keyof typeof SHOWN_FROM;
}

export const columnClasses = ({ from, className }: Pick<Column<unknown>, 'from' | 'className'>) =>
  cn('px-3 first:pl-4 last:pr-4', from && SHOWN_FROM[from], className);
