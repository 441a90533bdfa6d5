import { addressIn } from './cell-address';
import { usualWidth } from './layout';
import { textRows } from './text-rows';

const SEPARATORS = [',', ';', '\t', '|'];
const DECLARATION = /^\s*"?sep=([,;\t|~])/i;
const SAMPLE_CHARACTERS = 32_768;

/** The separator that a `sep=` line declares, or else the one that best sets the addresses apart. */
export function detectSeparator(text: string): string {
  const declared = DECLARATION.exec(text)?.[1];
  if (declared) return declared;

  const firstAddress = Math.max(0, text.search(/\.sharepoint/i));
  const sample = text.slice(text.lastIndexOf('\n', firstAddress) + 1, firstAddress + SAMPLE_CHARACTERS);
  const scored = SEPARATORS.map((separator) => ({ separator, score: scoreOf(sample, separator) }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

/** Counts rows that hold an address, rows where it stands alone in its cell, and, to break ties, even rows. */
function scoreOf(sample: string, separator: string): number {
  const rows = textRows(sample, separator);
  const width = usualWidth(rows);
  let score = 0;
  for (const { cells } of rows) {
    const addresses = cells.filter((cell) => addressIn(cell));
    if (addresses.length > 0) score += 2;
    if (addresses.some((cell) => !SEPARATORS.some((other) => cell.includes(other)))) score += 2;
    if (width > 1 && cells.length === width) score += 1;
  }
  return score;
}
