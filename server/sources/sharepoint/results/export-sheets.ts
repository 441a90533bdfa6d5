import type { Selectable } from 'kysely';
import type { Database } from '@/db/connect';
import type { ScanTargets } from '@/db/schema';
import { chunks } from '@/server/collections';
import { describeTarget, type JobRow } from '@/server/scans/job-queries';
import { type Cell, columnsOf, type Sheet } from '@/server/spreadsheets/sheet';
import { storedDirectoryMembers } from '../directory/stored-directory-members';
import { DEVIATION_ORDER, describeDeviation, selectDeviations } from './deviation-queries';
import { membersText, principalText, riskCell } from './export-wording';
import { storedMembers } from './stored-members';

type Target = Selectable<ScanTargets>;

const ROWS_PER_QUERY = 2000;
const SELECTED_ONLY = 'This customer is connected for selected sites only. Nothing is known of its other sites.';

export function targetsSheet(job: JobRow, targets: Target[]): Sheet {
  async function* rows(): AsyncGenerator<Cell[]> {
    // Without this row, a job that never got as far as its sites would look like one that found nothing.
    if (!job.planned_at) yield ['(no site was read)', job.status, 0, job.message, job.started_at, job.finished_at];
    for (const target of targets.map(describeTarget)) {
      const gaps =
        target.status === 'partial' && target.gaps.map(({ address, reason }) => `${address}: ${reason}`).join('\n');
      yield [
        target.site_url,
        target.status,
        target.attempts,
        gaps || target.message,
        target.started_at,
        target.finished_at,
      ];
    }
    if (job.selected_sites_only) yield ['(all other sites)', 'not covered', 0, SELECTED_ONLY, null, null];
  }
  return {
    name: 'Targets',
    columns: columnsOf({ URL: 60, Status: 12, Attempts: 11, Error: 80, Started: 20, Finished: 20 }),
    rows: rows(),
  };
}

/** No connection is held between queries, however slow the download. Facts never change, so the pieces still fit. */
export function deviationsSheet(db: Database, targets: Target[]): Sheet {
  const directoryMembers = storedDirectoryMembers(db);

  async function* rowsOf(target: Target): AsyncGenerator<Cell[]> {
    const { fact_set_id: setId, fact_version: version } = target;
    if (setId === null || version === null) return;
    let ordered = selectDeviations(db, target.job_id, version).where('target.id', '=', target.id);
    for (const key of DEVIATION_ORDER) ordered = ordered.orderBy(key);
    const ids = await ordered.clearSelect().select('deviation.id').execute();

    for (const some of chunks(
      ids.map(({ id }) => id),
      ROWS_PER_QUERY,
    )) {
      const rows = await ordered.where((eb) => eb('deviation.id', '=', eb.fn.any(eb.val(some)))).execute();
      if (rows.length !== some.length) throw new Error('The scan was deleted during its export.');
      const membersOf = await storedMembers(
        db,
        { setId, version },
        rows.map((row) => row.principal_key),
        directoryMembers,
      );
      const texts = new Map<string, string>();
      for (const deviation of rows.map(describeDeviation)) {
        const { site_url, object_path, object_type, principal_key, role_name, delta } = deviation;
        const members = texts.get(principal_key) ?? membersText(deviation, await membersOf(principal_key));
        texts.set(principal_key, members);
        yield [
          site_url,
          object_path,
          object_type,
          principalText(deviation),
          riskCell(deviation),
          members,
          role_name,
          delta,
        ];
      }
    }
  }

  async function* rows() {
    for (const target of targets) yield* rowsOf(target);
  }

  return {
    name: 'Deviations',
    columns: columnsOf({
      'Site URL': 50,
      'Object URL': 60,
      'Object Type': 14,
      Principal: 45,
      'Link Risk': 12,
      'Resolved Members': 70,
      Role: 18,
      Delta: 9,
    }),
    rows: rows(),
  };
}
