import type { Risk } from '@/server/scans/vocabulary';
import type { Cut, SeverityCounts } from '../../content/report-content';
import type { Mark } from '../parts';

/** A browser still opens, filters and expands this many rows with ease. */
export const MAX_LISTED_ROWS = 10_000;

/** Who has which rights where, in a form that any source can give. Its texts are in the file's language. */
export interface Listing {
  title: string;
  introduction: string;
  /** What the rows may lack. */
  caveat?: string;
  whenEmpty: string;
  /** Without one for severity, the listing has no such column. */
  headers: { place: string; party: string; role: string; severity?: string };
  /** All rows that there are, whether or not the file has room for them. */
  total: number;
  /** What merging makes of them. Null when it is off. */
  mergedTotal: number | null;
  /** How many rows the blocks hold. */
  shown: number;
  /** Read once, and only as fast as the file is. */
  blocks: AsyncIterable<Block>;
}

/** The rows of one place, such as a site. */
export interface Block extends Cut<Row> {
  title: string;
  address: string;
  marks: Mark[];
  severities?: SeverityCounts;
}

export interface Row {
  place: Label;
  party: Party;
  role: string;
  severity?: Risk;
  /** Only where the row stands for more than itself. */
  merged?: Cut<Label> & { summary: string; otherRoles: string | null };
}

export interface Label {
  name: string;
  detail: string | null;
  marks: Mark[];
}

/** A person, or a group or link that opens to its members. A member with members is a nested group. */
export interface Party extends Label {
  members?: Members;
}

export interface Members {
  /** The same wherever the list is the same, so that a long one need be written only once. */
  key: string;
  /** Such as "12 people, 2 guests". */
  summary: string;
  whenEmpty: string;
  /** Those whom a reader must not miss come first. */
  load(limit: number): Promise<MemberList>;
}

export interface MemberList extends Cut<Party> {
  note?: string;
}
