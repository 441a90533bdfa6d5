import { type SqlBool, sql } from 'kysely';
import { DAY_MS, fromNow } from '../clock';
import { RISKS } from '../scans/vocabulary';
import { EXPIRY_WARNING_DAYS } from './vocabulary';

/** Expressions over `selectTenants`, which put the customers that need a person first. */

const latestScanStatus = sql`(
  select status from scan_jobs where tenant_profile_id = profile.id order by created_at desc limit 1
)`;

const latestTenantScanId = sql`(
  select id from scan_jobs
  where tenant_profile_id = profile.id and scope = 'tenant' and status in ('completed', 'completed_with_errors')
  order by created_at desc limit 1
)`;

/** The counts by risk as an array, worst first, so that one critical deviation outranks any number of high ones. */
export const riskRank = sql`(
  select array[${sql.join(RISKS.map((risk) => sql`coalesce(sum(${sql.ref(`${risk}_count`)}), 0)`))}]
  from scan_targets where job_id = ${latestTenantScanId}
)`;

/** Something keeps Clearview from reading all of the customer, or soon will. */
export const hasSightProblem = () => sql<SqlBool>`(
  connections.client_id is null
  or exists (
    select from connections as app
    where app.tenant_profile_id = profile.id and (
      app.problem is not null or app.rollover_problem is not null
      or exists (select from taken_site_grants where connection_id = app.id and restore_problem is not null)
    )
  )
  or not exists (
    select from credentials
    where connection_id = connections.id and state = 'active' and kind = 'certificate'
      and credentials.expires_at > ${fromNow(EXPIRY_WARNING_DAYS * DAY_MS)}
  )
  or coalesce(${latestScanStatus} = 'failed', true)
  or exists (select from scan_jobs where id = ${latestTenantScanId} and status = 'completed_with_errors')
)`;

export const needsAttention = () => sql<SqlBool>`(
  ${hasSightProblem()} or exists (select from scan_targets where job_id = ${latestTenantScanId} and critical_count > 0)
)`;
