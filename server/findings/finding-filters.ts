import { sql } from 'kysely';
import { z } from 'zod';
import { visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { dayOrTime, toInstant } from '../moments';
import { RISKS } from '../scans/vocabulary';
import { flag, guid, line, someOf } from '../schemas';
import { matchesWords, searchText } from '../text-search';
import { FINDING_SOURCES, FINDING_STATES, NONE, RESOLUTIONS } from './vocabulary';

export const findingFilters = z.strictObject({
  tenant_profile_id: guid.optional(),
  source: someOf(FINDING_SOURCES).optional(),
  state: z.enum([...FINDING_STATES, 'all']).default('open'),
  severity: someOf(RISKS).optional(),
  check: line(200).optional().meta({ description: "A check's id." }),
  site: line(2000)
    .optional()
    .meta({ description: `A site's address, or ${NONE}.` }),
  principal: line(2000)
    .optional()
    .meta({ description: `A login name, link:<audience> for all such links, or ${NONE}.` }),
  rechecked: flag.optional(),
  resolution: someOf(RESOLUTIONS).optional().meta({ description: 'Goes with the state resolved or all.' }),
  new_since: dayOrTime.optional(),
  resolved_since: dayOrTime.optional(),
  q: searchText,
});

export type FindingFilters = z.output<typeof findingFilters>;

export const siteKey = sql<string | null>`lower(finding.place)`;

/** Each link is a principal of its own, which would make groups of one, so links go by their audience. */
export const principalKey = sql<string | null>`lower(coalesce(
  'link:' || (finding.detail->>'link_audience'), finding.detail->>'principal_login'))`;

const SEARCHED = ['subject', 'summary', 'place_title', 'check_id', 'profile.name'];

/** The actor's findings, with nothing selected yet. PostgreSQL drops the left join wherever no name is asked for. */
export const visibleFindings = ({ db, actor }: Context) =>
  db
    .selectFrom('findings as finding')
    .leftJoin('tenant_profiles as profile', 'profile.id', 'finding.tenant_profile_id')
    .where(visibleTo(actor, 'finding.tenant_profile_id'));

export type FindingsQuery = ReturnType<typeof visibleFindings>;

const hasKey = (key: typeof siteKey, value: string) =>
  value === NONE ? sql<boolean>`${key} is null` : sql<boolean>`${key} = lower(${value})`;

export function filterFindings(context: Context, filters: FindingFilters, timeZone: string): FindingsQuery {
  const { tenant_profile_id, source, state, severity, check, site, principal, rechecked, resolution } = filters;
  const { new_since, resolved_since, q } = filters;
  let findings = visibleFindings(context).where(matchesWords(q, SEARCHED));
  if (tenant_profile_id) findings = findings.where('tenant_profile_id', '=', tenant_profile_id);
  if (source) findings = findings.where('source', 'in', source);
  if (state !== 'all') findings = findings.where('state', '=', state);
  if (severity) findings = findings.where('severity', 'in', severity);
  if (check) findings = findings.where('check_id', '=', check);
  if (site) findings = findings.where(hasKey(siteKey, site.replace(/\/$/, '')));
  if (principal) findings = findings.where(hasKey(principalKey, principal));
  if (rechecked !== undefined) findings = findings.where('rechecked', '=', sql.lit(rechecked));
  if (resolution) findings = findings.where('resolution', 'in', resolution);
  if (new_since) findings = findings.where('opened_at', '>=', toInstant(new_since, timeZone));
  if (resolved_since) findings = findings.where('resolved_at', '>=', toInstant(resolved_since, timeZone));
  return findings;
}
