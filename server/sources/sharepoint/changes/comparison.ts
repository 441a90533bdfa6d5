import type { z } from 'zod';
import type { Database } from '@/db/connect';
import type { Context } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { addDays, calendarDay, dayOf, startOfDay } from '@/server/days';
import { invalidField } from '@/server/errors';
import { getSettings } from '@/server/settings/get-settings';
import { findTenant } from '@/server/tenants/tenant-queries';
import type { comparisonInput } from './schemas';
import { DEFAULT_RANGE_DAYS } from './vocabulary';

/** One end of a comparison: what a scan read, or what was known at a moment. */
export interface Side {
  scan_id: string | null;
  day: string | null;
  /** For a scan, when it was asked for. */
  at: Date;
  /** A site that the side did not read itself counts as it was known at this time. */
  knownAt: Date;
  endedAt: Date;
}

export interface Comparison {
  customer: { id: string; name: string };
  timeZone: string;
  from: Side;
  to: Side;
  /** In lower case. */
  siteKey?: string;
}

const moment = (at: Date, day: string | null = null): Side => ({ scan_id: null, day, at, knownAt: at, endedAt: at });

const isDay = (text: string) => calendarDay.safeParse(text).success;

export const selectScans = (db: Database, customerId: string) =>
  db
    .selectFrom('scan_jobs')
    .select(['id', 'scope', 'created_at', 'planned_at', 'finished_at'])
    .where('tenant_profile_id', '=', customerId);

type Scan = Awaited<ReturnType<ReturnType<typeof selectScans>['executeTakeFirstOrThrow']>>;

function scanSide({ id, created_at, planned_at, finished_at }: Scan, field: string): Side {
  if (!finished_at) throw invalidField(field, 'This scan has not ended yet.');
  return { scan_id: id, day: null, at: created_at, knownAt: planned_at ?? finished_at, endedAt: finished_at };
}

export async function resolveComparison(
  context: Context,
  input: z.output<typeof comparisonInput>,
): Promise<Comparison> {
  const customer = await findTenant(context, input.id);
  const { time_zone: timeZone } = await getSettings(context, {});
  const startOf = (day: string) => startOfDay(day, timeZone);
  const scans = selectScans(context.db, customer.id);

  async function findScan(id: string, field: string) {
    const scan = await scans.where('id', '=', id).executeTakeFirst();
    if (!scan) throw invalidField(field, 'This customer has no such scan. It may have been deleted.');
    return scan;
  }

  /** A scan of the whole tenant is set against the last such scan, since one of a few sites leaves out the rest. */
  async function sideBefore({ scope, created_at }: Scan) {
    const earlier = await scans
      .where('created_at', '<', created_at)
      .where('planned_at', 'is not', null)
      .where('finished_at', 'is not', null)
      .$if(scope === 'tenant', (query) => query.where('scope', '=', 'tenant'))
      .orderBy('created_at', 'desc')
      .limit(1)
      .executeTakeFirst();
    return earlier ? scanSide(earlier, 'from') : moment(created_at);
  }

  const today = dayOf(now(), timeZone);
  const lastScan = input.to && !isDay(input.to) ? await findScan(input.to, 'to') : undefined;
  const lastDay = input.to && !lastScan && input.to < today ? input.to : today;
  const to = lastScan
    ? scanSide(lastScan, 'to')
    : moment(lastDay === today ? now() : startOf(addDays(lastDay, 1)), lastDay);

  async function firstSide() {
    if (input.from && !isDay(input.from)) return scanSide(await findScan(input.from, 'from'), 'from');
    if (!input.from && lastScan) return sideBefore(lastScan);
    const day = input.from ?? addDays(lastDay, 1 - DEFAULT_RANGE_DAYS);
    return moment(startOf(day), day);
  }

  const from = await firstSide();
  if (from.at > to.at) throw invalidField('from', 'The start must come before the end.');
  return { customer, timeZone, from, to, siteKey: input.site_url };
}
