import { addressIn } from './cell-address';

// Bounds the depth to which the expression below has to backtrack.
const MAX_INNER_QUOTES = 32_767;

/**
 * Drops each quote that opens a cell which is never properly closed, and the space around well-quoted cells.
 * Left in, such a quote would swallow the rows after it. Line breaks must be `\n`.
 */
export function withoutStrayQuotes(text: string, separator: string): string {
  const edge = `[${separator}\\n]`;
  const opening = new RegExp(
    `(?<=^|${edge}) *(?:("[^"]*(?:""[^"]*){0,${MAX_INNER_QUOTES}}") *(?=${edge}|$)|"[" ]*)`,
    'g',
  );
  return text.replace(opening, (match: string, quoted: string | undefined, start: number) => {
    if (!quoted) return '';
    const swallows = quoted.includes('\n') && swallowsRows(text, start, start + match.length, separator);
    return swallows ? quoted.replaceAll('"', '') : quoted;
  });
}

/** Two stray quotes can pair up by chance. Then the "cell" holds an address, and its first and last lines are rows. */
function swallowsRows(text: string, start: number, end: number, separator: string): boolean {
  const cell = text.slice(start, end);
  const lineEnd = text.indexOf('\n', end);
  const lines = text.slice(text.lastIndexOf('\n', start) + 1, lineEnd < 0 ? undefined : lineEnd).split('\n');
  const width = (line = '') => line.split(separator).length;
  return (
    width(lines[0]) === width(lines.at(-1)) &&
    width(cell) >= width(lines[0]) &&
    cell.split('\n').some((line) => line.split(separator).some((part) => addressIn(part)))
  );
}
