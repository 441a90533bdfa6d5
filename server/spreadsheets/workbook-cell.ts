import type { CellValue, Style } from '@cj-tech-master/excelts';
import { fitToCell, printable } from './cell-text';
import type { Cell, Tone } from './sheet';

export type WorkbookCell = { value: CellValue; style: Partial<Style> };

const FONT = { name: 'Calibri', size: 11 };

const filled = (background: string, text: string, bold = false): Partial<Style> => ({
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: `FF${background}` } },
  font: { ...FONT, bold, color: { argb: `FF${text}` } },
});

// The writer caches styles by identity, so each is one shared object.
const PLAIN: Partial<Style> = {};
const DATE: Partial<Style> = { numFmt: 'yyyy-mm-dd hh:mm:ss' };
const HEADER = filled('E2E8F0', '0F172A', true);
const TONES: Record<Tone, Partial<Style>> = {
  red: filled('FECACA', '7F1D1D'),
  orange: filled('FED7AA', '7C2D12'),
  amber: filled('FEF3C7', '78350F'),
  blue: filled('DBEAFE', '1E3A8A'),
  green: filled('DCFCE7', '14532D'),
};

export const headerCell = (header: string): WorkbookCell => ({ value: textValue(header), style: HEADER });

export function bodyCell(cell: Cell, toWallTime: (instant: Date) => Date): WorkbookCell {
  if (cell === null) return { value: null, style: PLAIN };
  if (typeof cell === 'string') return { value: textValue(cell), style: PLAIN };
  // Excel has no NaN or Infinity, and refuses a file that holds one as a number.
  if (typeof cell === 'number') return { value: Number.isFinite(cell) ? cell : String(cell), style: PLAIN };
  if (cell instanceof Date) return { value: toWallTime(cell), style: DATE };
  return { value: textValue(cell.text), style: TONES[cell.tone] };
}

/** Inside `_x000D_`, which Excel would read as the escape of a character. */
const INSIDE_ESCAPE = /(?<=_)(?=x[0-9a-f]{4}_)/i;
const FRAGILE_SPACE = /^\s|\n|\s$/;

/** The writer marks space as significant only in rich text, and an escape split over two runs is plain text again. */
function textValue(raw: string): CellValue {
  const text = fitToCell(printable(raw));
  const runs = text.split(INSIDE_ESCAPE);
  return runs.length > 1 || FRAGILE_SPACE.test(text) ? { richText: runs.map((run) => ({ text: run })) } : text;
}
