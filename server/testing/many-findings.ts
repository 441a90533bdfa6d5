import { sql } from 'kysely';
import type { Database } from '@/db/connect';
import { DAY_MS, fromNow, now } from '../clock';
import { FIXED_RESOLUTIONS } from '../findings/vocabulary';

const FINDINGS_PER_SITE = 200;
const DAYS = 90;

/**
 * Gives a customer `count` findings without scanning, as 90 days of daily scans would have left them: opened evenly
 * over that time, one in ten fixed since and one in twenty accepted. One site in 25 cannot be read. With them come
 * their events, tallies, coverage and the facts that SharePoint's section of a report reads.
 */
export async function insertManyFindings(db: Database, tenantProfileId: string, count: number) {
  const customer = sql`${tenantProfileId}::uuid`;
  const [start, end] = [fromNow(-DAYS * DAY_MS), now()].map((at) => sql`${at}::timestamptz`);
  const sites = Math.ceil(count / FINDINGS_PER_SITE);
  const factColumns = sql`fact_set_id, key, scope, digest, from_version, valid_from`;

  const statements = [
    sql`create temporary table site on commit drop as
      select n, gen_random_uuid() as id, 'https://many.sharepoint.com/sites/project-' || n as url,
        'Project ' || n as title, n % 25 = 24 as locked
      from generate_series(0, ${sql.lit(sites - 1)}) as n`,
    sql`create temporary table seed (
      n integer, id uuid, set_id uuid, url text, title text, locked boolean, subject text, severity risk,
      audience text, state finding_state, opened_at timestamptz, changed_at timestamptz
    ) on commit drop`,
    sql`insert into seed
      select i, gen_random_uuid(), site.id, url, title, locked,
        url || '/Shared Documents/Folder ' || i % 37 || '/Quarterly figures ' || i || '.xlsx',
        (case when i % 47 = 0 then 'critical' when i % 7 = 0 then 'high' when i % 11 = 0 then 'medium' else 'low' end)::risk,
        case when i % 47 = 0 then 'anyone' when i % 7 <> 0 and i % 11 <> 0 and i % 3 = 0 then 'organization' end,
        (case when i % 10 = 3 then 'resolved' when i % 20 = 6 then 'accepted' else 'open' end)::finding_state,
        opened_at, opened_at + (${end} - opened_at) / 2
      from generate_series(0, ${count - 1}::integer) as i join site on site.n = i / ${FINDINGS_PER_SITE}::integer,
        lateral (select date_trunc('second', ${start} + (${end} - ${start}) * i / ${count}::integer) as opened_at) as time`,
    sql`insert into fact_sets (id, owner_id, source, kind, key, label, version, read_at)
      select id, ${customer}, 'sharepoint', 'site', id, url, 1, ${end} from site`,
    sql`insert into coverage (
        tenant_profile_id, source, kind, key, address, title, status, message, fact_set_id, first_tried_at, tried_at,
        completed_at, valid_from
      )
      select ${customer}, 'sharepoint', 'site', url, url, title,
        (case when locked then 'failed' else 'completed' end)::target_status,
        case when locked then 'SharePoint refused access (403).' end, id, ${start}, ${end},
        case when locked then ${start} else ${end} end, ${start}
      from site`,
    sql`insert into scan_endings (
        tenant_profile_id, job_id, scope, trigger, status, selected_sites_only, planned_at, last_read_at, ended_at
      )
      select ${customer}, gen_random_uuid(), 'tenant', 'schedule', 'completed', false, at, at, at
      from generate_series(${start}, ${end}, interval '24 hours') as at`,
    sql`insert into findings (
        id, tenant_profile_id, source, check_id, fact_set_id, key, subject, place, place_title, summary, detail, digest,
        severity, state, rechecked, first_seen_at, opened_at, resolved_at, resolution, accepted_by, accepted_reason,
        accepted_until
      )
      select seed.id, ${customer}, 'sharepoint', 'sharepoint.added-permission', set_id, n, subject, url, title,
        'Person ' || n % 900 || ' has Edit on this file.',
        jsonb_strip_nulls(jsonb_build_object('object_type', 'file', 'role_name', 'Edit', 'link_audience', audience,
          'principal_name', 'Person ' || n % 900,
          'principal_kind', case when audience is not null then 'link' when severity = 'high' then 'guest' else 'user' end)),
        '', severity, state, not locked or state = 'resolved', opened_at, opened_at, resolved.*, accepted.*
      from seed
      left join lateral (select changed_at, 'removed'::resolution where state = 'resolved') as resolved on true
      left join lateral (
        select 'Olive Operator', 'Agreed with the owner of the site.', ${end} + interval '90 days' where state = 'accepted'
      ) as accepted on true`,
    sql`insert into finding_events (finding_id, tenant_profile_id, at, kind, state, severity)
      select id, ${customer}, opened_at, 'opened', 'open', severity from seed order by n`,
    sql`insert into finding_events (
        finding_id, tenant_profile_id, at, kind, state, severity, previous_state, previous_severity, resolution,
        actor_name, text, accepted_until
      )
      select id, ${customer}, changed_at, seed.state, seed.state, seed.severity, 'open', seed.severity, resolution,
        accepted_by, accepted_reason, accepted_until
      from seed join findings using (id) where seed.state <> 'open' order by n`,
    sql`insert into finding_tallies
      select ${customer}, date_bin('15 minutes', at, 'epoch'), 'sharepoint', severity,
        sum(case when kind = 'opened' then 1 else -1 end), count(*) filter (where kind = 'accepted'),
        count(*) filter (where kind = 'opened'), count(*) filter (where resolution in (${sql.join(FIXED_RESOLUTIONS)})), 0
      from finding_events where finding_id in (select id from seed) group by 2, 4`,
    sql`insert into sharepoint_objects (${factColumns}, type, url, title, web_id, grants)
      select id, 'root', 'site/', '', 1, ${start}, 'site', url, title, id, '[]' from site`,
    sql`insert into sharepoint_objects (${factColumns}, valid_until, until_version, type, url, web_id, grants)
      select set_id, n, 'site/', '', 1, opened_at, ended.*, 'file', subject, set_id,
        jsonb_build_array(jsonb_build_object('principal', n::text, 'role', 1))
      from seed left join lateral (select changed_at, 2 where state = 'resolved') as ended on true`,
    sql`insert into sharepoint_principals (
        ${factColumns}, valid_until, until_version, kind, login, name, email, is_admin, member_keys, link
      )
      select set_id, n, 'site/', '', 1, opened_at, ended.*,
        (case when audience is not null then 'link' when severity = 'high' then 'guest' else 'user' end)::principal_kind,
        'person' || n % 900, 'Person ' || n % 900, 'person' || n % 900 || '@partner.example', false, '{}',
        case when audience is not null then jsonb_build_object('audience', audience, 'rights', 'edit') end
      from seed left join lateral (select changed_at, 2 where state = 'resolved') as ended on true`,
  ];
  await db.transaction().execute(async (trx) => {
    for (const statement of statements) await statement.execute(trx);
  });
}
