export const history = /* sql */ `
-- What a finding said until it was overwritten. Its state and severity at any time follow from its events.
create table past_descriptions (
  finding_id uuid not null references findings on delete cascade,
  id bigint generated always as identity,
  valid_until timestamptz not null,
  subject text not null,
  place text,
  place_title text,
  summary text not null,
  detail jsonb not null,
  primary key (finding_id, id)
);

insert into past_descriptions (finding_id, valid_until, subject, place, place_title, summary, detail)
select finding.id, event.at, event.text, place, place_title, summary, detail
from finding_events as event join findings as finding on finding.id = event.finding_id
where event.kind = 'moved' order by event.id;

-- Apart from the descriptions, because one outage turns this over for all of a customer's findings.
create table past_rechecks (
  finding_id uuid not null references findings on delete cascade,
  id bigint generated always as identity,
  valid_until timestamptz not null,
  rechecked boolean not null,
  primary key (finding_id, id)
);

-- The checks now put into a finding's detail what a report needs to word it in another language.
update fact_sets set examined_as = null;

-- A row of coverage has said the same since valid_from, apart from its times.
alter table coverage add valid_from timestamptz;

-- What it said before. Within a span no two tries lie more than a week apart, and tried_at is the last of them.
create table past_coverage (
  id bigint generated always as identity primary key,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  source text not null,
  key text not null,
  address text not null,
  title text,
  status target_status not null,
  message text,
  tried_at timestamptz not null,
  valid_from timestamptz not null,
  valid_until timestamptz not null
);
create index past_coverage_by_tenant on past_coverage (tenant_profile_id, valid_until);

-- The scans that are still stored tell how each target fared. Tries in a row that went alike make one span.
create temporary table spans on commit drop as
with try as (
  select job.tenant_profile_id, target.source, target.kind, target.key, target.address, target.title, target.status,
    target.message, target.finished_at as at
  from scan_targets as target join scan_jobs as job on job.id = target.job_id
  left join coverage on (coverage.tenant_profile_id, coverage.source, coverage.kind, coverage.key)
    = (job.tenant_profile_id, target.source, target.kind, target.key)
  where job.tenant_profile_id is not null and target.status in ('completed', 'partial', 'failed', 'skipped')
    and (job.scope = 'tenant' or target.fact_set_id is not null)
    and target.finished_at < coalesce(coverage.tried_at, 'infinity')
  union all
  select tenant_profile_id, source, kind, key, address, title, status, message, tried_at from coverage
), marked as (
  select *, (address, title, status, message) is distinct from
      (lag(address) over tries, lag(title) over tries, lag(status) over tries, lag(message) over tries)
    or at - lag(at) over tries > interval '168 hours' as differs
  from try window tries as (partition by tenant_profile_id, source, kind, key order by at)
), numbered as (
  select *, count(*) filter (where differs) over (partition by tenant_profile_id, source, kind, key order by at) as span
  from marked
)
select tenant_profile_id, source, kind, key, address, title, status, message, max(at) as tried_at, min(at) as valid_from,
  lead(min(at)) over (partition by tenant_profile_id, source, kind, key order by min(at)) as valid_until
from numbered group by tenant_profile_id, source, kind, key, span, address, title, status, message;

update coverage set valid_from = span.valid_from from spans as span
where span.valid_until is null and (span.tenant_profile_id, span.source, span.kind, span.key)
  = (coverage.tenant_profile_id, coverage.source, coverage.kind, coverage.key);
alter table coverage alter valid_from set not null;

-- A target that is no longer covered went with the first listing of the whole tenant after its last try.
update spans as span set valid_until = coalesce((
  select min(planned_at) from scan_jobs
  where tenant_profile_id = span.tenant_profile_id and scope = 'tenant' and planned_at > span.tried_at
    and not exists (
      select from scan_targets as target
      where job_id = scan_jobs.id and (target.source, target.kind, target.key) = (span.source, span.kind, span.key)
    )
), span.tried_at)
where valid_until is null and not exists (
  select from coverage where (span.tenant_profile_id, span.source, span.kind, span.key)
    = (coverage.tenant_profile_id, coverage.source, coverage.kind, coverage.key)
);

insert into past_coverage (
  tenant_profile_id, source, key, address, title, status, message, tried_at, valid_from, valid_until
)
select tenant_profile_id, source, key, address, title, status, message, tried_at, valid_from, valid_until
from spans where valid_until is not null;

-- Outlives the scan, which can be deleted or thinned out. A scan that is retried ends more than once.
create table scan_endings (
  id bigint generated always as identity primary key,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  job_id uuid not null,
  scope job_scope not null,
  trigger scan_trigger not null,
  status job_status not null,
  message text,
  selected_sites_only boolean not null,
  planning_gap text,
  planned_at timestamptz,
  -- Null if it read nothing.
  last_read_at timestamptz,
  ended_at timestamptz not null
);
create index scan_endings_by_tenant on scan_endings (tenant_profile_id, ended_at);

insert into scan_endings (
  tenant_profile_id, job_id, scope, trigger, status, message, selected_sites_only, planning_gap, planned_at,
  last_read_at, ended_at
)
select tenant_profile_id, id, scope, trigger, status, message, selected_sites_only, planning_gap, planned_at,
  (select max(finished_at) from scan_targets where job_id = scan_jobs.id and status in ('completed', 'partial')),
  finished_at
from scan_jobs where tenant_profile_id is not null and finished_at is not null order by finished_at;
`;
