import type { SiteAddress } from '../site-address';
import type { SiteListEncoding } from './limits';

/** A row with content. Numbers start at 1 and count empty rows too, as a spreadsheet does. */
export type Row = { number: number; cells: string[] };

/** What was made of a table's rows. Every `text` is shortened and has no sharing token left in it. */
export type SortedRows = {
  /** The column of addresses, counted from 1. */
  column: { number: number; header: string | null } | null;
  /** The sum of the four below. */
  rows: number;
  /** Distinct by lower-cased `url`, each in its first spelling. */
  addresses: SiteAddress[];
  repeats: number;
  /** Titles, headers and comments. */
  ignored: { row: number; text: string }[];
  rejected: { row: number; text: string; problem: string }[];
};

export type SiteList = SortedRows & {
  format: 'text' | 'xlsx';
  encoding: SiteListEncoding | null;
  /** Null for a workbook, and for text of one column. */
  separator: string | null;
};
