export const fixes = /* sql */ `
create type fix_item_state as enum (
  'queued', 'writing', 'verifying', 'fixed', 'swallowed', 'incomplete', 'unverified', 'changed', 'failed', 'skipped',
  'cancelled'
);

-- A row allows fixes for that customer.
create table fix_permissions (
  tenant_profile_id uuid primary key references tenant_profiles on delete cascade,
  allowed_by text not null,
  allowed_at timestamptz not null
);

-- One request, which may span customers. All that is a customer's is in its items.
create table fixes (
  id uuid primary key default gen_random_uuid(),
  actor_kind actor_kind not null,
  actor_id uuid,
  actor_name text not null,
  created_at timestamptz not null
);
create index fixes_newest on fixes (created_at, id);

-- A customer's items run in the order of their position. Only the source understands the plan.
create table fix_items (
  id uuid primary key default gen_random_uuid(),
  fix_id uuid not null references fixes on delete cascade,
  position integer not null,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  finding_id uuid references findings on delete set null,
  fact_set_id uuid references fact_sets on delete set null,
  source text not null,
  place text,
  subject text not null,
  summary text not null,
  action text,
  object_key text,
  plan jsonb,
  impact jsonb,
  state fix_item_state not null,
  reason text,
  cancel_reason text,
  before jsonb,
  after jsonb,
  write_started_at timestamptz,
  scan_job_id uuid references scan_jobs on delete set null,
  finished_at timestamptz,
  unique (fix_id, position),
  check ((state in ('queued', 'writing', 'verifying')) = (finished_at is null)),
  check ((state = 'skipped') = (plan is null))
);
create index fix_items_by_tenant on fix_items (tenant_profile_id, fix_id);
create index fix_items_by_finding on fix_items (finding_id);
create index fix_items_by_fact_set on fix_items (fact_set_id);
create index fix_items_by_scan on fix_items (scan_job_id);
create unique index fix_items_one_at_a_time on fix_items (finding_id) where finished_at is null;
`;
