import type { Risk } from '@/server/scans/vocabulary';
import type { Period } from '../periods/period';
import type { ReportSpec } from '../report-spec';
import type { ReportSection } from '../vocabulary';

/**
 * All that a report says, as it stood at `spec.asOf`. Plain data of bounded size, whatever the number of findings.
 * Its texts are in the report's language.
 */
export interface ReportContent {
  spec: ReportSpec;
  /** The customer's name, or words for several. */
  audience: string;
  /** At the end of the period, and what happened in it. */
  figures: Figures;
  /** Null when nothing had been read by the period's start, so that there is nothing to compare with. */
  before: { period: Period; figures: Figures } | null;
  /** Open findings at the end of each of at most 60 days, oldest first. Null before anything had been read. */
  trend: { day: string; open: SeverityCounts | null }[];
  coverage: Coverage;
  /** Open findings by check, worst first. */
  checks: { id: string; title: string; why: string; fix: string; open: SeverityCounts }[];
  /** Worst first. Empty in a report on one customer. */
  customers: Cut<{ name: string; figures: Figures; examined: number; unread: number; everRead: boolean }>;
  /** The worst open findings. Those with the same title have the same advice. */
  urgent: Cut<ReportedFinding & Advice>;
  /** A row for each fix. If the finding had come back by the period's end, `how` says so. */
  fixed: Cut<ReportedFinding & { fixedAt: Date; how: string }>;
  accepted: Cut<ReportedFinding & { acceptedBy: string; reason: string; until: Date }>;
  /** Each source's own section. */
  sources: SourceSection[];
  /** Open findings, worst first, for the appendix. */
  open: Cut<ReportedFinding>;
}

export type SeverityCounts = Record<Risk, number>;

/** The first of `total` rows. */
export interface Cut<Row> {
  rows: Row[];
  total: number;
}

export interface Figures {
  open: SeverityCounts;
  accepted: number;
  /** New or come back. */
  opened: number;
  fixed: number;
  /** Resolved and not fixed: a wider grant now gives the same access. */
  swallowed: number;
  /** Resolved and not fixed: their check was switched off. */
  noLongerChecked: number;
}

export interface Coverage {
  /** Null when no scan had read anything. Such a report must not pass for a clean one. */
  lastReadAt: Date | null;
  scansInPeriod: number;
  /** Only chosen sites are watched, and nothing is known of the others. */
  selectedOnly: boolean;
  /** Read whole. */
  examined: Cut<Place>;
  /** Read in part, or not at all. */
  unread: Cut<Place & { extent: 'partial' | 'failed'; reason: string }>;
  skipped: Cut<Place & { reason: string }>;
  /** What went unread and belongs to no one address, such as the tenant's users or its list of sites. */
  gaps: Cut<{ customer: string; text: string }>;
}

export interface Place {
  customer: string;
  address: string;
  title: string | null;
}

export type Advice = Record<'title' | 'why' | 'fix', string>;

export interface ReportedFinding {
  customer: string;
  checkId: string;
  /** The check's title. */
  title: string;
  severity: Risk;
  /** The object's short name, such as a file's. */
  name: string;
  /** The object in full. In SharePoint, its address. */
  subject: string;
  /** Its site's title, or else its site's address. */
  place: string | null;
  /** One sentence that says what is wrong. */
  summary: string;
  openedAt: Date;
  /** False when the latest scan by then could not read it again. */
  rechecked: boolean;
}

/** Renderers draw this without knowing the source. */
export interface SourceSection {
  key: ReportSection;
  title: string;
  introduction: string;
  figures: { label: string; value: number; severity?: Risk }[];
  tables: SourceTable[];
}

export interface SourceTable extends Cut<SourceCell[]> {
  title: string;
  /** Said in place of a table with no rows. */
  whenEmpty: string;
  /** A width is a share of the table's. */
  columns: { header: string; width: number; numeric?: boolean }[];
}

export type SourceCell = string | number | { severity: Risk };
