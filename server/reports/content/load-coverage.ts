import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { sum, zip } from '@/server/collections';
import { total } from '@/server/dashboard/aggregates';
import type { SiteState } from '@/server/dashboard/vocabulary';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';
import { cut, MAX_ROWS } from './limits';
import { gapsOf, loadScanRecords, watchesSelectedOnly } from './load-scan-record';
import { listPlaces, type PlaceRow, reasonOf, selectPlaces } from './places';
import type { Coverage } from './report-content';

const STATES_OF = {
  examined: ['whole'],
  unread: ['unread', 'partial', 'outdated'],
  skipped: ['skipped'],
} satisfies Record<string, SiteState[]>;

type Group = keyof typeof STATES_OF;

const inOrder = (times: (Date | null)[]) => times.filter((at) => at !== null).sort((a, b) => Number(a) - Number(b));

/** What had been read just before `asOf`, of all the report's customers together and of each. */
export async function loadCoverage(db: Database, spec: ReportSpec, words: Words) {
  const records = await loadScanRecords(db, spec);
  const countsOf = await countPlaces(db, spec);
  const selectedOnly = records.length > 0 && records.every(watchesSelectedOnly);
  const customers = zip(spec.customers, records).map(([customer, record]) => ({
    ...customer,
    ...countsOf(customer.id),
    everRead: record.first_read_at !== null,
    gaps: [
      ...gapsOf(record, words),
      ...(watchesSelectedOnly(record) && !selectedOnly ? [words.t('content.gaps.selectedOnly')] : []),
    ],
  }));
  const gaps = customers.flatMap(({ name, gaps }) => gaps.map((text) => ({ customer: name, text })));

  const names = new Map(spec.customers.map(({ id, name }) => [id, name]));
  const list = async <More>(group: Group, more: (place: PlaceRow) => More) => {
    const places = await listPlaces(db, spec).where('state', 'in', STATES_OF[group]).limit(MAX_ROWS[group]).execute();
    return {
      total: sum(customers.map((customer) => customer[group])),
      rows: places.map((place) => {
        const { tenant_profile_id, address, title } = place;
        return { customer: String(names.get(tenant_profile_id)), address, title, ...more(place) };
      }),
    };
  };
  const coverage: Coverage = {
    lastReadAt: inOrder(records.map((record) => record.last_read_at)).at(-1) ?? null,
    scansInPeriod: sum(records.map((record) => record.scans_in_period)),
    selectedOnly,
    examined: await list('examined', () => ({})),
    unread: await list('unread', (place) => ({
      extent: place.state === 'partial' ? ('partial' as const) : ('failed' as const),
      reason: reasonOf(place, words),
    })),
    skipped: await list('skipped', (place) => ({ reason: reasonOf(place, words) })),
    gaps: cut(gaps, MAX_ROWS.gaps),
  };
  return { coverage, customers, firstReadAt: inOrder(records.map((record) => record.first_read_at)).at(0) ?? null };
}

async function countPlaces(db: Database, spec: ReportSpec) {
  const countOf = (group: Group) => total(sql`1`, sql`state in (${sql.join(STATES_OF[group])})`);
  const rows = await selectPlaces(db, spec)
    .select('tenant_profile_id')
    .select([countOf('examined').as('examined'), countOf('unread').as('unread'), countOf('skipped').as('skipped')])
    .groupBy('tenant_profile_id')
    .execute();
  const counts = new Map(rows.map(({ tenant_profile_id, ...counts }) => [tenant_profile_id, counts]));
  return (customerId: string) => counts.get(customerId) ?? { examined: 0, unread: 0, skipped: 0 };
}
