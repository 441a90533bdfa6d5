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

export const columnsOf = (widths: Record<string, number>): Sheet['columns'] =>
  Object.entries(widths).map(([header, width]) => ({ header, width }));
