import type { Database } from '@/db/connect';
import type { Microsoft } from '../clients/microsoft';
import type { WriteAnswer } from '../clients/remote-error';
import type { FactSet } from '../facts/versions';
import type { Finding } from '../findings/life-cycle';
import type { Impact, Snapshot } from './schemas';
import type { ActionChoice, FixAction } from './vocabulary';

/** What a source gives to the machinery that previews, runs and records fixes. */
export interface Fixer {
  /** From stored facts alone. The objects come in the order in which they are to be written. */
  plan(db: Database, set: FactSet, findings: Finding[], rules: PlanningRules): Promise<PlannedObject[]>;
  open(db: Database, microsoft: Microsoft, task: Task): Promise<Repair>;
  /** By the newest facts: where below its object the grant that a task was to remove is still found, or may hide. */
  findLeftovers(db: Database, task: Task): Promise<{ address: string; unread: boolean }[]>;
}

export interface PlanningRules {
  choice: ActionChoice;
  /** Why this finding must be left alone, whatever the effect. Later plans cannot count on what is left alone. */
  objectionTo(finding: Finding): string | undefined;
  /** Why an object on which the fix would have this effect must be left alone. */
  objectionToImpact(impact: Impact): string | undefined;
}

export interface PlannedObject {
  /** What a rescan is told to read again. */
  key: string | null;
  subject: string;
  impact: Impact | null;
  items: PlannedItem[];
}

export type PlannedItem = { finding: Finding; possibleActions: FixAction[]; action: FixAction | null } & (
  | { plan: object; skipped?: undefined }
  | { plan?: undefined; skipped: string }
);

/** A planned item, read back from the database. */
export interface Task {
  factSetId: string;
  plan: unknown;
}

/** One item's dealings with the tenant. A read that fails throws a `RemoteError`. */
export interface Repair {
  /** Reads the object, and all else that the preview rests on. */
  inspect(): Promise<Inspection>;
  /** False if the tenant's quota made it wait, after which the inspection is old. */
  takeTurn(): Promise<boolean>;
  /** Sends the write once, whatever comes of it. */
  write(): Promise<WriteAnswer>;
  readBack(): Promise<ReadBack>;
}

export type Inspection =
  /** `done`: an earlier item of the same fix has already had this one's effect. */
  | { verdict: 'as_previewed' | 'done'; before: Snapshot }
  | { verdict: 'changed'; before: Snapshot | null; difference: string };

export type ReadBack = { after: Snapshot } & ({ effect: 'whole' | 'none' } | { effect: 'part'; shortfall: string });
