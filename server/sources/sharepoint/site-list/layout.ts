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

export const URL_LABEL = /^(site|web)?[ _-]?url$/i;

/** In a row of an unusual width the cells may have shifted, so it says little about the columns. */
const UNEVEN_ROW_WEIGHT = 0.01;

/** The commonest number of cells in a row, and the larger in a tie. */
export function usualWidth(rows: Row[]): number {
  const byWidth = [...Map.groupBy(rows, ({ cells }) => cells.length)];
  byWidth.sort(([widthA, rowsA], [widthB, rowsB]) => rowsB.length - rowsA.length || widthB - widthA);
  return byWidth[0]?.[0] ?? 0;
}

/** Finds the column by its values. A hub's address repeats, so each address has one vote, shared among its cells. */
export function findLayout(rows: Row[]): Layout | null {
  const width = usualWidth(rows);
  const sightings = rows.flatMap(({ cells }) =>
    cells.flatMap((cell, column) => {
      const url = addressIn(cell)?.url.toLowerCase();
      return url || isMeantAsAddress(cell) ? { column, url, even: cells.length === width } : [];
    }),
  );
  const times = new Map<string | undefined, number>();
  for (const { url } of sightings) times.set(url, (times.get(url) ?? 0) + 1);
  const vote = ({ url, even }: (typeof sightings)[number]) =>
    url ? (even ? 1 : UNEVEN_ROW_WEIGHT) / (times.get(url) ?? 1) : 0;

  const top = rows.slice(0, 10);
  const columns = Array.from(
    Map.groupBy(sightings, ({ column }) => column),
    ([column, cells]) => ({
      column,
      votes: cells.reduce((sum, cell) => sum + vote(cell), 0),
      labelled: Number(top.some((row) => URL_LABEL.test(row.cells[column] ?? ''))),
      cells: cells.length,
    }),
  );
  columns.sort((a, b) => b.votes - a.votes || b.labelled - a.labelled || b.cells - a.cells || a.column - b.column);

  const column = columns[0]?.column;
  if (column === undefined) return null;
  const elsewhere = sightings.filter((sighting) => sighting.even && sighting.column !== column);
  return { column, width, bystanders: new Set(elsewhere.flatMap(({ url }) => url ?? [])) };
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
