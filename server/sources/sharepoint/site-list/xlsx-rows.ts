import { addressIn, isMeantAsAddress } from './cell-address';
import { MAX_SITE_LIST_ROWS } from './limits';
import { tooManyCells, tooManyRows } from './refusals';
import type { Row } from './site-list';
import type { XlsxPackage } from './xlsx-package';

/** Counting the empty ones left of a filled cell, which cost nothing in the file but do in memory. */
const MAX_CELLS = 20_000_000;

/** How much the sheets of one workbook have held so far. */
type Used = { rows: number; cells: number };

const unescaped = (text: string) =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_escape, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))).trim();

/** `B7` is row 7, column 1. A range stands for its first cell. */
function position(reference: string): { row: number; column: number } {
  const [, letters = 'A', row] = /^([A-Z]{1,3})(\d+)/.exec(reference) ?? [];
  return {
    row: Number(row),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

/** Gathers the text of a cell or a shared string: its runs, its value and its formula, but no phonetic guide. */
class CellText {
  value = '';
  formula = '';
  private inside = '';
  private phonetic = false;

  open(name: string): void {
    if (name === 'c' || name === 'si') this.value = this.formula = '';
    if (name === 'rPh') this.phonetic = true;
    this.inside = name;
  }

  text(text: string): void {
    if (this.inside === 'f') this.formula += text;
    if (this.inside === 'v' || (this.inside === 't' && !this.phonetic)) this.value += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.phonetic = false;
    this.inside = '';
  }
}

export async function readSharedStrings(xlsx: XlsxPackage, path: string): Promise<string[]> {
  const strings: string[] = [];
  const current = new CellText();
  await xlsx.visit(path, {
    open: (name) => current.open(name),
    text: (text) => current.text(text),
    close(name) {
      current.close(name);
      if (name === 'si') strings.push(unescaped(current.value));
    },
  });
  return strings;
}

/** A sheet's rows with content, all of one width. A cell that links to a site under a label gives the link. */
export async function worksheetRows(xlsx: XlsxPackage, path: string, strings: string[], used: Used): Promise<Row[]> {
  const links = await xlsx.relationships(path);
  const rows = new Map<number, string[]>();
  const current = new CellText();
  const at = { row: 0, column: -1, shared: false };
  let width = 0;

  function put(row: number, column: number, text: string): void {
    const cells = rows.get(row) ?? [];
    if (cells.length === 0 && ++used.rows > MAX_SITE_LIST_ROWS) throw tooManyRows();
    cells[column] = text;
    rows.set(row, cells);
    width = Math.max(width, cells.length);
    if (used.cells + width * rows.size > MAX_CELLS) throw tooManyCells();
  }

  function link({ row, column }: ReturnType<typeof position>, target = ''): void {
    const cells = rows.get(row);
    // An address that can be seen wins over a link, which often stays behind when a cell is copied and edited.
    if (cells?.[column] && addressIn(target) && !cells.some(isMeantAsAddress)) cells[column] = target;
  }

  await xlsx.visit(path, {
    open(name, { r, t, ref, id }) {
      current.open(name);
      if (name === 'row') Object.assign(at, { row: r ? Number(r) : at.row + 1, column: -1 });
      if (name === 'c') Object.assign(at, { column: r ? position(r).column : at.column + 1, shared: t === 's' });
      if (name === 'hyperlink' && ref && id) link(position(ref), links.get(id));
    },
    text: (text) => current.text(text),
    close(name) {
      current.close(name);
      if (name !== 'c') return;
      const shown = at.shared && current.value ? strings[Number(current.value)] : unescaped(current.value);
      const formula = `=${current.formula}`;
      const text = /^=HYPERLINK\("[^"]*"\s*[,)]/i.test(formula) ? formula : shown;
      if (text) put(at.row, at.column, text);
    },
  });

  used.cells += width * rows.size;
  const padded = (cells: string[]) => Array.from({ length: width }, (_, column) => cells[column] ?? '');
  return Array.from(rows, ([number, cells]) => ({ number, cells: padded(cells) }));
}
