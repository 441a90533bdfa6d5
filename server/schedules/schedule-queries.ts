import { sql } from 'kysely';
import type { Context } from '../access/use-case';
import { now } from '../clock';
import { notFound } from '../errors';
import { selectTenants, type TenantRow } from '../tenants/tenant-queries';
import { modeAt, nextTurn } from './next-scan';

/** Over `tenant_profiles as profile`. */
export const isConnected = sql<boolean>`exists (
  select from connections as app join credentials on connection_id = app.id
  where app.tenant_profile_id = profile.id and app.purpose = 'scan' and app.client_id is not null and state <> 'retired'
)`;

export const scheduleOf = (profile: TenantRow) => ({
  enabled: profile.schedule_enabled,
  rescan_minutes: profile.rescan_minutes,
  full_scan_days: profile.full_scan_days,
  skip_default_sites: profile.schedule_skips_default_sites,
});

export async function describeSchedule(context: Context, id: string) {
  const profile = await selectTenants(context)
    .select(isConnected.as('connected'))
    .where('profile.id', '=', id)
    .executeTakeFirst();
  if (!profile) throw notFound('customer');
  const turn =
    profile.schedule_enabled && profile.connected ? (profile.next_scan_at ?? nextTurn(profile, now())) : null;
  return { ...scheduleOf(profile), next_scan_at: turn, next_mode: turn && (await modeAt(context.db, profile, turn)) };
}
