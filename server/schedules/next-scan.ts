import type { Selectable } from 'kysely';
import type { Database } from '@/db/connect';
import type { TenantProfiles } from '@/db/schema';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../clock';
import type { ScanMode } from '../scans/vocabulary';

type Profile = Pick<Selectable<TenantProfiles>, 'id' | 'created_at' | 'rescan_minutes' | 'full_scan_days'>;

/**
 * The customer's first turn after `after`, and not within an hour of its being added. Its random id gives it a place of
 * its own within the interval, which spreads customers over the day.
 */
export function nextTurn({ id, created_at, rescan_minutes }: Omit<Profile, 'full_scan_days'>, after: Date): Date {
  const interval = rescan_minutes * MINUTE_MS;
  const place = Math.floor((Number.parseInt(id.slice(0, 8), 16) / 2 ** 32) * interval);
  const earliest = Math.max(after.getTime() + 1, created_at.getTime() + HOUR_MS);
  return new Date(Math.ceil((earliest - place) / interval) * interval + place);
}

/** A full scan that somebody started by hand counts too. */
export async function modeAt(db: Database, profile: Profile, turn: Date): Promise<ScanMode> {
  // Half an interval of slack, or a scan that began a second late would put each next one off by a turn.
  const since = turn.getTime() - profile.full_scan_days * DAY_MS + (profile.rescan_minutes * MINUTE_MS) / 2;
  const recentFullScan = await db
    .selectFrom('scan_jobs')
    .select('id')
    .where((eb) => eb.and({ tenant_profile_id: profile.id, mode: 'full', scope: 'tenant' }))
    .where('status', 'not in', ['failed', 'cancelled'])
    .where('created_at', '>', new Date(since))
    .limit(1)
    .executeTakeFirst();
  return recentFullScan ? 'incremental' : 'full';
}
