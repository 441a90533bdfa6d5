import { addressIn, isMeantAsAddress } from './cell-address';
import type { Row } from './site-list';

/** Where a table keeps its addresses. */
export type Layout = {
  /** Counted from 0. */
  column: number;
  width: number;
  /** The lower-cased addresses in other columns, such as each site's hub. */
  bystanders: Set<string>;
};

/** The commonest number of cells in a row, and the larger in a tie. */
export function usualWidth(rows: Row[]): number {
  const byWidth = [...Map.groupBy(rows, ({ cells }) => cells.length)];
  byWidth.sort(([widthA, rowsA], [widthB, rowsB]) => rowsB.length - rowsA.length || widthB - widthA);
  return byWidth[0]?.[0] ?? 0;
}

/** Finds the column by its values. A hub's address repeats, so distinct addresses count, not filled cells. */
export function findLayout(rows: Row[]): Layout | null {
  const width = usualWidth(rows);
  const columns = new Map<number, { urls: Set<string>; sites: Set<string>; attempts: number }>();
  for (const { cells } of rows) {
    cells.forEach((cell, index) => {
      const address = addressIn(cell);
      if (!address && !isMeantAsAddress(cell)) return;
      const column = columns.get(index) ?? { urls: new Set(), sites: new Set(), attempts: 0 };
      columns.set(index, column);
      column.attempts++;
      if (address) column.sites.add(address.siteUrl.toLowerCase());
      // In a row of another width, this may be the site's own address, shifted.
      if (address && cells.length === width) column.urls.add(address.url.toLowerCase());
    });
  }

  const [best, ...others] = [...columns].sort(
    ([indexA, a], [indexB, b]) =>
      b.sites.size - a.sites.size || b.urls.size - a.urls.size || b.attempts - a.attempts || indexA - indexB,
  );
  if (!best) return null;
  return { column: best[0], width, bystanders: new Set(others.flatMap(([, { urls }]) => [...urls])) };
}

/** The cell that should hold a row's address. An unquoted separator or a missing cell moves it sideways. */
export function addressCell({ cells }: Row, { column, width, bystanders }: Layout): string {
  const expected = cells[column] ?? '';
  if (cells.length === width && cells.filter(Boolean).length > 1) return expected;

  const isOwn = (cell: string) => {
    const address = addressIn(cell);
    return address ? !bystanders.has(address.url.toLowerCase()) : false;
  };
  const isBroken = isMeantAsAddress(expected) && !addressIn(expected);
  if (isBroken || isOwn(expected)) return expected;
  const filled = cells.filter(Boolean);
  return (filled.length === 1 && isMeantAsAddress(filled[0]) ? filled[0] : cells.find(isOwn)) ?? expected;
}
