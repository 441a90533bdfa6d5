import type { Database } from '@/db/connect';
import type { Microsoft } from '../clients/microsoft';
import type { RemoteError } from '../clients/remote-error';
import type { Config } from '../config';
import type { FactDraft } from '../facts/draft';
import type { FactSetRead } from '../facts/publish';
import type { FactSet, FactVersion } from '../facts/versions';
import type { CheckInfo, Examination } from '../findings/check';
import type { SourceReport } from '../reports/content/source-report';
import type { Listing } from '../reports/html/listing/listing';
import type { ReportSpec } from '../reports/report-spec';
import type { Connection } from '../tenants/connection';
import type { JobRow } from './job-queries';
import type { Progress } from './schemas';
import type { Risk } from './vocabulary';

/** What a source gives to the machinery that queues, retries and records scans. */
export interface Source {
  plan(planning: Planning): Promise<Plan>;
  /** Stages the target's facts in the draft. Throws if nothing of it could be read. */
  read(reading: Reading): Promise<TargetRead>;
  checks: CheckInfo[];
  /** Who had which rights at the report's moment, for its HTML file. */
  listing?(db: Database, spec: ReportSpec, options: { merge: boolean }): Promise<Listing>;
  /** Loads one set's newest facts, for the checks to decide on. */
  examine(
    db: Database,
    set: FactSet,
    survivors: Survivors,
  ): Promise<{ title: string | null; examinations: Examination[] }>;
  /** Stands for all that `examine` reads beside the set. While neither changes, the checks need not run again. */
  otherInputs(db: Database, ownerId: string): Promise<unknown>;
  /** Without it, reports show the source's findings in their stored English, and no section of its own. */
  report?: SourceReport;
}

/** The address, by key, of each thing that a read saw and keeps no facts of any more. It tells them from the deleted. */
export type Survivors = ReadonlyMap<string, string>;

/** What every background job is given. */
export interface Work {
  db: Database;
  settings: Config;
  /** Aborts when the worker is stopping, or the work is no longer wanted. */
  signal: AbortSignal;
}

export interface Planning extends Work {
  job: JobRow;
  /** Null for the whole tenant. */
  addresses: string[] | null;
  connection: Connection;
  microsoft: Microsoft;
}

export interface Plan {
  targets: PlannedTarget[];
  /** Fact sets whose subject is known to be there no more. */
  gone?: Omit<FactSetRead, 'gaps'>[];
  /** Why something that belongs to no one target could not be read. */
  gap?: string;
}

export interface PlannedTarget {
  kind: string;
  key: string;
  address: string;
  title?: string;
  /** For a target that is listed but will not be read. */
  settled?: { status: 'skipped' | 'failed'; message: string };
}

export interface Reading extends Work {
  job: JobRow;
  targetId: string;
  address: string;
  microsoft: Microsoft;
  draft: FactDraft;
  /** To be counted up as the read goes. It is saved every second. */
  progress: Progress;
  /** Whether this failure should end the attempt so that the target is tried again, rather than leave a gap. */
  worthRetrying(error: RemoteError): boolean;
}

export type TargetRead = { address: string; title: string } & Remarks &
  (
    | { skipped: string }
    | (Found & { facts: FactSetRead; survivors?: Survivors })
    | (Found & { unchanged: FactVersion; changeToken: string })
  );

interface Found {
  riskCounts: Record<Risk, number>;
}

export interface Remarks {
  /** On how it was read, such as why a rescan read it whole. */
  note?: string;
  /** The addresses at which a full scan found changes that rescans had missed. */
  missed?: string[];
}
