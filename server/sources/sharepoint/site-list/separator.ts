import { addressIn } from './cell-address';
import { addressCell, findLayout, usualWidth } from './layout';
import { textRows } from './text-rows';

// In a tie, the one least likely to turn up in ordinary text wins.
const SEPARATORS = ['\t', '|', ';', ','];
const DECLARATION = /^\s*"?sep=([,;\t|~])/i;
const SAMPLE_CHARACTERS = 32_768;

/** The separator that a `sep=` line declares, or else the one that best sets the addresses apart. */
export function detectSeparator(text: string): string {
  const declared = DECLARATION.exec(text)?.[1];
  if (declared) return declared;

  const firstAddress = Math.max(0, text.search(/\.sharepoint/i));
  const sample = text.slice(text.lastIndexOf('\n', firstAddress) + 1, firstAddress + SAMPLE_CHARACTERS);
  const trials = SEPARATORS.map((separator) => ({ separator, ...trial(sample, separator) }));
  const [best] = trials.sort((a, b) => b.yieldPerRow - a.yieldPerRow || b.evenRows - a.evenRows);
  return best?.separator ?? ',';
}

/** An address counts once for being found, and again for standing alone in its cell. */
function trial(sample: string, separator: string): { yieldPerRow: number; evenRows: number } {
  const rows = textRows(sample, separator);
  const layout = findLayout(rows);
  const found = new Set(layout ? rows.map((row) => addressCell(row, layout)).filter((cell) => addressIn(cell)) : []);
  const urls = new Set(found.values().map((cell) => addressIn(cell)?.url));
  const alone = [...found].filter((cell) => !SEPARATORS.some((other) => cell.includes(other)));
  const width = usualWidth(rows);
  return {
    yieldPerRow: (urls.size + alone.length) / Math.max(1, rows.length),
    evenRows: width > 1 ? rows.filter(({ cells }) => cells.length === width).length : 0,
  };
}
