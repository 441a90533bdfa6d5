import { addressIn, isMeantAsAddress } from './cell-address';
import { addressCell, type Layout, URL_LABEL } from './layout';
import type { Row } from './site-list';

export type Heading = {
  header: Row | null;
  /** The number of the last title or header row, or 0. */
  lastRow: number;
};

/** `#TYPE` from PowerShell, `sep=` for Excel, comments, code fences and the rule under a header. */
const REMARK = /^(#|sep=|```|[-=:+ ]+$)/i;
/** With no path. In a title, such an address says where the list came from. */
const TENANT_ADDRESS = /\.sharepoint[\w.-]+\/?$|-admin\.sharepoint/i;

const filled = ({ cells }: Row) => cells.filter(Boolean);
const looksLikeAddress = (cell: string) => isMeantAsAddress(cell) || addressIn(cell) !== null;
const pointsAtSite = (cell: string) => looksLikeAddress(cell) && !TENANT_ADDRESS.test(cell);

export const namesSite = ({ cells }: Row) => cells.some(pointsAtSite);

/** A site's name can start with `#` too, but then its address follows. */
export function isRemark(row: Row): boolean {
  const [first = '', ...rest] = filled(row);
  return REMARK.test(first) && !rest.some(looksLikeAddress);
}

/** The titles and the header. Unless a header says "URL", they end before the first address, valid or broken. */
export function findHeading(rows: Row[], layout: Layout): Heading {
  const label = ({ cells }: Row) => cells[layout.column] ?? '';
  const firstWith = (test: (cell: string) => boolean) =>
    rows.findIndex((row) => test(addressCell(row, layout)) && !isRemark(row));

  const firstSite = firstWith(pointsAtSite);
  const labelled = rows.slice(0, firstSite < 0 ? undefined : firstSite).find((row) => URL_LABEL.test(label(row)));
  if (labelled) return { header: labelled, lastRow: labelled.number };

  const firstEntry = firstWith(looksLikeAddress);
  const entry = rows[firstEntry];
  if (!entry) return { header: null, lastRow: 0 };
  const above = rows.slice(0, firstEntry).filter((row) => !isRemark(row));
  const header = likeliestHeader(
    above.filter((row) => label(row) && !row.cells.some(looksLikeAddress)),
    entry,
  );
  if (header) return { header, lastRow: header.number };

  // Without a header, a full row that lacks its address is a site, not a title.
  const firstFull = above.find((row) => filled(row).length > 1 && row.cells.length === layout.width);
  return { header: null, lastRow: (firstFull ?? entry).number - 1 };
}

/** A title has fewer cells than the header and comes before it. A site that lacks its address comes after it. */
function likeliestHeader(labelled: Row[], entry: Row): Row | undefined {
  const asWide = labelled.filter(({ cells }) => cells.length === entry.cells.length);
  const candidates = asWide.length > 0 ? asWide : labelled;
  const most = candidates.reduce((max, row) => Math.max(max, filled(row).length), 0);
  if (most > 1) return candidates.find((row) => filled(row).length === most);
  return filled(entry).length === 1 ? candidates.at(-1) : undefined;
}
