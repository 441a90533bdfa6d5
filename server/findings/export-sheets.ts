import { sql } from 'kysely';
import { RISK_CELLS } from '../spreadsheets/risk-cells';
import { type Cell, columnsOf, type Sheet } from '../spreadsheets/sheet';
import type { FindingsQuery } from './finding-filters';
import { describeFinding, type FindingRow, selectFindings } from './finding-queries';
import type { unreadWithin } from './unread-targets';
import type { FindingState, Resolution } from './vocabulary';

const ROWS_PER_QUERY = 2000;

const STATES: Record<FindingState, string> = { open: 'Open', accepted: 'Accepted', resolved: 'Resolved' };

const RESOLUTIONS: Record<Resolution, Cell> = {
  removed: 'Fixed: the cause was removed',
  object_deleted: 'Fixed: the object was deleted',
  swallowed: { text: 'The access is still there, through a wider grant', tone: 'amber' },
  no_longer_checked: 'No longer checked',
};

const NOT_RECHECKED: Cell = { text: 'No: the latest scan could not read it', tone: 'amber' };

function cellsOf(row: FindingRow): Cell[] {
  const finding = describeFinding(row);
  return [
    finding.tenant_name,
    RISK_CELLS[finding.severity],
    STATES[finding.state],
    finding.rechecked ? 'Yes' : NOT_RECHECKED,
    finding.check_title,
    finding.summary,
    finding.subject,
    finding.site_url,
    finding.first_seen_at,
    finding.opened_at,
    row.accepted_by,
    row.accepted_until,
    row.accepted_reason,
    finding.resolved_at,
    finding.resolution && RESOLUTIONS[finding.resolution],
    finding.check,
    finding.id,
  ];
}

/** Worst and newest first. No connection is held while a slow download is waited for. */
export function findingsSheet(findings: FindingsQuery): Sheet {
  const worst = selectFindings(findings)
    .orderBy('severity', 'desc')
    .orderBy('opened_at', 'desc')
    .orderBy('finding.id', 'desc')
    .limit(ROWS_PER_QUERY);
  const after = ({ severity, opened_at, id }: FindingRow) =>
    worst.where(sql<boolean>`(severity, opened_at, finding.id) < (${severity}, ${opened_at}, ${id})`);

  async function* rows() {
    let some = await worst.execute();
    for (let last = some.at(-1); last; last = some.at(-1)) {
      yield* some.map(cellsOf);
      some = await after(last).execute();
    }
  }
  return {
    name: 'Findings',
    columns: columnsOf({
      Customer: 28,
      Severity: 11,
      State: 11,
      Rechecked: 34,
      Check: 36,
      Finding: 60,
      Subject: 70,
      Site: 50,
      'First seen': 20,
      Opened: 20,
      'Accepted by': 22,
      'Accepted until': 20,
      'Reason for accepting': 40,
      Resolved: 20,
      Resolution: 44,
      'Check id': 30,
      'Finding id': 38,
    }),
    rows: rows(),
  };
}

export function unreadSheet(unread: ReturnType<typeof unreadWithin>): Sheet {
  async function* rows(): AsyncGenerator<Cell[]> {
    const targets = await unread
      .innerJoin('tenant_profiles as profile', 'profile.id', 'coverage.tenant_profile_id')
      .select(['profile.name', 'address', 'status', 'message', 'tried_at', 'completed_at'])
      .orderBy('profile.name')
      .orderBy('address')
      .execute();
    for (const { name, address, status, message, tried_at, completed_at } of targets)
      yield [name, address, status, message, tried_at, completed_at];
  }
  return {
    name: 'Not read',
    columns: columnsOf({ Customer: 28, Address: 60, Status: 12, Reason: 80, Tried: 20, 'Last read whole': 20 }),
    rows: rows(),
  };
}
