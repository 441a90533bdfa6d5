export const monitoring = /* sql */ `
create type scan_mode as enum ('full', 'incremental');
create type scan_trigger as enum ('request', 'schedule', 'fix');
create type read_kind as enum ('whole', 'changes', 'unchanged');
create type finding_state as enum ('open', 'accepted', 'resolved');
create type resolution as enum ('removed', 'object_deleted', 'swallowed', 'no_longer_checked');

-- A waiting job has nothing in the queue yet: another scan of its customer and source goes first.
alter table scan_jobs
  add mode scan_mode not null default 'full',
  add trigger scan_trigger not null default 'request',
  add waiting boolean not null default false,
  add reread_keys text[] not null default '{}',
  add planning_gap text;
create index scan_jobs_unfinished on scan_jobs (tenant_profile_id, created_at) where finished_at is null;

alter table scan_targets
  add read_kind read_kind,
  add read_note text,
  add missed_count integer not null default 0,
  add missed_examples text[] not null default '{}';

alter table fact_sets
  add read_whole_at timestamptz,
  add gone_at timestamptz,
  add examined_as text;
update fact_sets set read_whole_at = read_at;
create index fact_sets_by_label on fact_sets (owner_id, lower(label));
create index sharepoint_objects_by_list on sharepoint_objects (fact_set_id, list_id);

alter table connections add site_log_has_items boolean not null default false;
alter table tenant_profiles add sight_checked_at timestamptz;

create table directory_users (
  id uuid primary key default gen_random_uuid(),
  fact_set_id uuid not null references fact_sets on delete cascade,
  key text not null,
  scope text not null,
  digest text not null,
  stale boolean not null default false,
  from_version integer not null,
  until_version integer,
  valid_from timestamptz not null,
  valid_until timestamptz,
  upn text not null,
  login text not null,
  name text not null,
  email text,
  job_title text,
  department text,
  is_guest boolean not null,
  enabled boolean
);
create unique index directory_users_by_key on directory_users (fact_set_id, key, from_version);
create index directory_users_by_login on directory_users (fact_set_id, login);
create index directory_users_by_email on directory_users (fact_set_id, lower(email));

-- Each target that a customer has today, with how the latest try to read it went.
create table coverage (
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  source text not null,
  kind text not null,
  key text not null,
  address text not null,
  title text,
  status target_status not null,
  message text,
  fact_set_id uuid references fact_sets on delete set null,
  job_id uuid references scan_jobs on delete set null,
  first_tried_at timestamptz not null,
  tried_at timestamptz not null,
  completed_at timestamptz,
  primary key (tenant_profile_id, source, kind, key)
);
create index coverage_by_fact_set on coverage (fact_set_id);
create index coverage_by_job on coverage (job_id);

insert into coverage
select distinct on (job.tenant_profile_id, target.source, target.kind, target.key)
  job.tenant_profile_id, target.source, target.kind, target.key, target.address, target.title, target.status,
  target.message, first_value(target.fact_set_id) over latest_read, job.id, min(target.finished_at) over same_target,
  target.finished_at, max(target.finished_at) filter (where target.status = 'completed') over same_target
from scan_targets as target
join scan_jobs as job on job.id = target.job_id
where job.tenant_profile_id is not null and target.status in ('completed', 'partial', 'failed', 'skipped')
  and (job.scope = 'tenant' or target.fact_set_id is not null)
window same_target as (partition by job.tenant_profile_id, target.source, target.kind, target.key),
  latest_read as (same_target order by target.fact_set_id is null, target.finished_at desc)
order by job.tenant_profile_id, target.source, target.kind, target.key, target.finished_at desc;

-- A null next_scan_at is worked out by the worker.
alter table tenant_profiles
  add schedule_enabled boolean not null default true,
  add rescan_minutes integer not null default 1440,
  add full_scan_days integer not null default 7,
  add schedule_skips_default_sites boolean not null default true,
  add next_scan_at timestamptz;

-- Only what differs from a check's own defaults. A null severity is the check's.
create table check_settings (
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  check_id text not null,
  enabled boolean not null,
  severity risk,
  primary key (tenant_profile_id, check_id)
);

create table findings (
  id uuid primary key,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  source text not null,
  check_id text not null,
  fact_set_id uuid references fact_sets on delete cascade,
  key text not null,
  subject text not null,
  place text,
  place_title text,
  summary text not null,
  detail jsonb not null,
  digest text not null,
  severity risk not null,
  state finding_state not null,
  rechecked boolean not null,
  first_seen_at timestamptz not null,
  opened_at timestamptz not null,
  resolved_at timestamptz,
  resolution resolution,
  accepted_by text,
  accepted_reason text,
  accepted_until timestamptz,
  check ((state = 'resolved') = (resolution is not null)),
  check ((state = 'accepted') = (accepted_until is not null))
);
create unique index findings_by_identity on findings (tenant_profile_id, fact_set_id, check_id, key) nulls not distinct;
create index findings_by_fact_set on findings (fact_set_id);
create index findings_not_rechecked on findings (tenant_profile_id, fact_set_id) where not rechecked;
create index findings_accepted on findings (accepted_until) where state = 'accepted';
create index findings_queue on findings (state, severity, opened_at, id);
create index findings_queue_by_tenant on findings (tenant_profile_id, state, severity, opened_at, id);
create index findings_in_any_state on findings (severity, opened_at, id);
create index findings_newest on findings (state, opened_at, id);
create index findings_last_resolved on findings (coalesce(resolved_at, '-infinity'), id) where state = 'resolved';
create index findings_by_place on findings (lower(place), state);
-- Few distinct keys, so it stays small, and counts by check need not visit the table.
create index findings_by_check on findings (state, check_id, tenant_profile_id, severity);

-- The timeline. State and severity are those after the event.
create table finding_events (
  id bigint generated always as identity primary key,
  finding_id uuid not null references findings on delete cascade,
  tenant_profile_id uuid not null,
  at timestamptz not null,
  kind text not null,
  state finding_state not null,
  severity risk not null,
  previous_state finding_state,
  previous_severity risk,
  resolution resolution,
  actor_name text,
  text text,
  accepted_until timestamptz,
  job_id uuid references scan_jobs on delete set null
);
create index finding_events_by_finding on finding_events (finding_id, id);
create index finding_events_by_tenant on finding_events (tenant_profile_id, at);
create index finding_events_by_job on finding_events (job_id);

-- The events added up, so that counts and trends cost the same for any number of findings. By quarter of an hour,
-- because every time zone's day starts on one.
create table finding_tallies (
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  at timestamptz not null,
  source text not null,
  severity risk not null,
  open_change integer not null,
  accepted_change integer not null,
  opened integer not null,
  fixed integer not null,
  swallowed integer not null,
  primary key (tenant_profile_id, at, source, severity)
);
`;
