export const scansAndFacts = /* sql */ `
create type job_status as enum ('queued', 'running', 'completed', 'completed_with_errors', 'failed', 'cancelled');
create type job_scope as enum ('tenant', 'addresses', 'file');
create type target_status as enum ('queued', 'running', 'completed', 'partial', 'failed', 'skipped', 'cancelled');
create type risk as enum ('low', 'medium', 'high', 'critical');

-- All that is known of one thing, such as a site or a directory group. The owner is a tenant profile, or the job
-- of a one-off scan. The version rises only when a read finds a difference.
create table fact_sets (
  id uuid primary key default gen_random_uuid(),
  owner_id uuid not null,
  source text not null,
  kind text not null,
  key text not null,
  label text not null,
  version integer not null default 0,
  read_at timestamptz not null,
  gaps jsonb not null default '[]',
  change_token text,
  unique (owner_id, source, kind, key)
);

-- A read in progress. Unlogged, because it is worthless after a crash; publishing counts the rows first.
create unlogged table staged_facts (
  draft_id uuid not null,
  fact_table text not null,
  key text not null,
  digest text not null,
  fact jsonb not null,
  staged_at timestamptz not null default now(),
  primary key (draft_id, fact_table, key)
);

create table scan_jobs (
  id uuid primary key,
  tenant_profile_id uuid references tenant_profiles on delete set null,
  connection_id uuid references connections on delete set null,
  fact_owner_id uuid not null,
  tenant_name text not null,
  tenant_id uuid not null,
  sources text[] not null,
  scope job_scope not null,
  addresses text[],
  file_name text,
  input_note text,
  skip_default_sites boolean not null,
  status job_status not null,
  message text,
  requested_by text not null,
  created_at timestamptz not null,
  started_at timestamptz,
  planned_at timestamptz,
  finished_at timestamptz
);
create index scan_jobs_newest on scan_jobs (created_at, id);
create index scan_jobs_by_tenant on scan_jobs (tenant_profile_id, created_at, id);
create index scan_jobs_by_fact_owner on scan_jobs (fact_owner_id);
create index scan_jobs_by_connection on scan_jobs (connection_id);

create table scan_targets (
  id uuid primary key default gen_random_uuid(),
  job_id uuid not null references scan_jobs on delete cascade,
  source text not null,
  kind text not null,
  key text not null,
  address text not null,
  title text,
  status target_status not null,
  attempts integer not null default 0,
  message text,
  gaps jsonb not null default '[]',
  progress jsonb,
  -- The queue job that may take this target, and the run that may finish it. Any other is a leftover.
  queue_job_id uuid,
  run_id uuid,
  fact_set_id uuid references fact_sets,
  fact_version integer,
  critical_count integer not null default 0,
  high_count integer not null default 0,
  medium_count integer not null default 0,
  low_count integer not null default 0,
  started_at timestamptz,
  finished_at timestamptz,
  unique (job_id, source, kind, key)
);
create index scan_targets_unfinished on scan_targets (job_id) where status in ('queued', 'running');
create index scan_targets_by_fact_set on scan_targets (fact_set_id);

-- What a tenant lets us send, shared by all workers. One row for all calls, one for sharing calls.
create table tenant_paces (
  tenant_id uuid not null,
  lane text not null,
  wait_until timestamptz,
  window_started_at timestamptz not null,
  window_used integer not null default 0,
  previous_window_used integer not null default 0,
  allowance integer,
  refused_at timestamptz,
  primary key (tenant_id, lane)
);

create table worker_heartbeats (
  id uuid primary key,
  seen_at timestamptz not null
);
`;
