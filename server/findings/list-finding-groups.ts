import { type Expression, sql } from 'kysely';
import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { sum } from '../collections';
import { pageFields, pageOf, paginate } from '../paging';
import { RISKS } from '../scans/vocabulary';
import { count } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { matchesWords, searchText } from '../text-search';
import { titleOfCheck } from './catalogue';
import { bySeverity, selectTallies } from './count-findings';
import { filterFindings, findingFilters, principalKey, siteKey } from './finding-filters';
import { severityCounts } from './schemas';
import { FINDING_GROUPINGS, type FindingGrouping, NONE } from './vocabulary';

const groupSchema = z
  .object({
    key: z.string().meta({ description: "As the value of the matching filter, it lists the group's findings." }),
    name: z.string().nullable().meta({ description: 'Null where the key says it all.' }),
    counts: severityCounts,
    total: count,
  })
  .meta({ id: 'FindingGroup' });

const unnamed = sql<null>`null::text`;

const GROUPINGS: Record<FindingGrouping, { key: Expression<unknown>; name: Expression<string | null> }> = {
  check: { key: sql`check_id`, name: unnamed },
  customer: {
    key: sql`tenant_profile_id`,
    name: sql`(select name from tenant_profiles where id = finding.tenant_profile_id)`,
  },
  site: { key: siteKey, name: sql`min(place_title)` },
  severity: { key: sql`severity`, name: unnamed },
  principal: {
    key: principalKey,
    name: sql`min(detail->>'principal_name') filter (where detail->>'link_audience' is null)`,
  },
};

// Negative, so that one ascending order puts the worst group first and equal ones by name.
const WORST_FIRST = [...RISKS.map((risk) => sql`-${sql.ref(risk)}`), sql`lower(coalesce(name, ''))`, sql`key`];

export const listFindingGroups = defineUseCase({
  access: 'viewer',
  input: findingFilters.extend({
    by: z.enum(FINDING_GROUPINGS).default('check'),
    name: searchText.meta({ description: 'Words in the name or key of a customer, site or principal.' }),
    ...pageFields,
  }),
  output: pageOf(groupSchema),
  async run(context, { by, name: sought, cursor, limit, ...filters }) {
    const { time_zone } = await getSettings(context, {});
    const { key, name } = GROUPINGS[by];
    const naming = [
      sql<string>`coalesce(${key}::text, ${NONE})`.as('key'),
      sql<string | null>`${name}`.as('name'),
    ] as const;
    const tallies = by === 'customer' || by === 'severity' ? selectTallies(context, filters) : undefined;
    const groups = tallies
      ? tallies.select(naming).groupBy(key)
      : filterFindings(context, filters, time_zone).select(bySeverity()).select(naming).groupBy(key);
    const counted = context.db
      .selectFrom(groups.as('groups'))
      .selectAll()
      .select(sql<number>`(count(*) over ())::integer`.as('group_count'))
      .where(matchesWords(sought, ['name', 'key']));
    const all = context.db.selectFrom(counted.as('counted')).selectAll();
    // Each row carries the total, so that the findings are not grouped a second time to count their groups.
    const page = await paginate(all, WORST_FIRST, { cursor, limit, order: 'asc' }, async () => 0);
    const items = page.items.map((group) => ({
      key: group.key,
      name: by === 'check' ? titleOfCheck(group.key) : group.name,
      counts: group,
      total: sum(RISKS.map((risk) => group[risk])),
    }));
    return { ...page, items, total: page.items[0]?.group_count ?? 0 };
  },
});
