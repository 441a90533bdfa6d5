export type Tone = 'red' | 'orange' | 'amber' | 'blue' | 'green';

/** A string is always shown as text, whatever it starts with. */
export type Cell = string | number | Date | null | { text: string; tone: Tone };

export type Sheet = {
  name: string;
  /** Widths are in characters. */
  columns: { header: string; width: number }[];
  /** Read once, and only as fast as the file is. */
  rows: AsyncIterable<Cell[]>;
};
