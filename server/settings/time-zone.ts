import type { Database } from '@/db/connect';

export const installationTimeZone = async (db: Database) =>
  (await db.selectFrom('installation').select('time_zone').executeTakeFirstOrThrow()).time_zone;
