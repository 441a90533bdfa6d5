import type { Database } from '@/db/connect';
import { dayOf } from '@/server/days';
import { AppError } from '@/server/errors';
import type { ReportSpec } from '../report-spec';

/** Null unless this installation has scans from a version that made no findings. */
export const findingsSince = async (db: Database) =>
  (await db.selectFrom('installation').select('findings_since').executeTakeFirstOrThrow()).findings_since;

/** For the time before, every site would seem to have been read and found clean. */
export async function requireFindingsRecord(db: Database, { asOf, period }: ReportSpec) {
  const since = await findingsSince(db);
  if (since && asOf <= since)
    throw new AppError(
      'conflict',
      `Findings are recorded from ${dayOf(since, period.timeZone)}, when Clearview was upgraded. Choose a period that reaches that day.`,
    );
}
