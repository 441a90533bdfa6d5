import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { RISKS } from '../scans/vocabulary';

export const WORST_NEW_COUNT = 5;

/** The worst of the findings that opened in the period and are still open; among equals, the newest. */
export async function worstNewFindings(db: Database, customerIds: string[], since: Date) {
  // One range of an index per severity, where a single query would walk past every older finding.
  const newestOfEach = RISKS.map((severity) =>
    db
      .selectFrom('findings')
      .select(['id', 'tenant_profile_id', 'severity', 'summary', 'subject', 'place', 'place_title', 'opened_at'])
      .select(sql<string>`(select name from tenant_profiles where id = findings.tenant_profile_id)`.as('tenant_name'))
      .where('tenant_profile_id', 'in', customerIds)
      .where((eb) => eb.and({ state: 'open', severity }))
      .where('opened_at', '>=', since)
      .orderBy('opened_at', 'desc')
      .orderBy('id', 'desc')
      .limit(WORST_NEW_COUNT),
  );
  const worst = [];
  for (const newest of customerIds.length > 0 ? newestOfEach : []) {
    if (worst.length < WORST_NEW_COUNT) worst.push(...(await newest.execute()));
  }
  return worst.slice(0, WORST_NEW_COUNT);
}
