import { type Expression, type InferResult, sql } from 'kysely';
import type { Database } from '@/db/connect';
import { notFound } from '@/server/errors';
import { heldAt } from '@/server/facts/versions';
import { siteAddress } from '../site-address-schema';
import type { ObjectType } from '../vocabulary';
import { linkSchema } from './schemas';

/**
 * The deviations that this job saw itself. What it could not read shows as a gap on the target instead.
 * Give a version to stay with it while a retry or a refresh of links moves the target on.
 */
export const selectDeviations = (
  db: Database,
  jobId: string,
  version: Expression<unknown> | number = sql.ref('target.fact_version'),
) =>
  db
    .selectFrom('scan_targets as target')
    .innerJoin('sharepoint_deviations as deviation', (join) =>
      join.onRef('deviation.fact_set_id', '=', 'target.fact_set_id').on(heldAt('deviation', version)),
    )
    .innerJoin('sharepoint_principals as principal', (join) =>
      join
        .onRef('principal.fact_set_id', '=', 'target.fact_set_id')
        .onRef('principal.key', '=', 'deviation.principal_key')
        .on(heldAt('principal', version)),
    )
    .where('target.job_id', '=', jobId)
    .where('deviation.stale', '=', false)
    .select([
      'deviation.id',
      'deviation.fact_set_id',
      'target.fact_version',
      'target.address as site_url',
      'target.title as site_title',
      'object_url',
      'object_type',
      'principal_key',
      'principal_login',
      'principal_name',
      'principal.kind as principal_kind',
      'principal.email as principal_email',
      'directory_state',
      'people_count',
      'guest_count',
      'members_complete',
      'link',
      'role_name',
      'risk',
      'folded_count',
    ])
    .$narrowType<{ fact_version: number; object_type: ObjectType }>();

export type DeviationRow = InferResult<ReturnType<typeof selectDeviations>>[number];

/** By site, object and principal. The rest makes the order total. */
export const DEVIATION_ORDER = [
  sql`target.key`,
  sql`lower(object_url)`,
  sql`lower(principal_name)`,
  sql`role_name`,
  sql`deviation.id`,
];

export async function findDeviation(db: Database, jobId: string, id: string) {
  const deviation = await selectDeviations(db, jobId).where('deviation.id', '=', id).executeTakeFirst();
  if (!deviation) throw notFound('deviation');
  return deviation;
}

export const describeDeviation = (row: DeviationRow) => ({
  ...row,
  object_path: row.object_url.slice(row.site_url.length),
  principal_deleted: row.directory_state === 'deleted',
  people_count: row.people_count ?? 0,
  guest_count: row.guest_count ?? 0,
  members_complete: row.members_complete ?? false,
  link: linkSchema.nullable().parse(row.link),
  delta: 'added' as const,
});

export const siteFilter = siteAddress
  .transform(({ url }) => url.toLowerCase())
  .optional()
  .meta({ description: 'Only this site.' });
