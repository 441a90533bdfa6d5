export const reports = /* sql */ `
create type report_scope as enum ('one', 'several', 'all');
create type report_frequency as enum ('weekly', 'monthly', 'quarterly', 'yearly');
create type report_format as enum ('pdf', 'html', 'xlsx', 'csv');
create type report_trigger as enum ('generate', 'preview', 'send', 'schedule');
create type generation_status as enum ('queued', 'generating', 'generated', 'failed');

alter table installation
  add keep_reports boolean not null default true,
  add keep_reports_days integer not null default 400;

-- Days are text, as 2026-03-31, so that no driver reads them in a time zone.
create table reports (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  scope report_scope not null,
  tenant_profile_id uuid references tenant_profiles on delete cascade,
  language text not null,
  sections text[] not null,
  relative_period text,
  period_start text,
  period_end text,
  email_body_template text,
  schedule_enabled boolean not null,
  schedule_frequency report_frequency not null,
  schedule_time text not null,
  schedule_day_of_week integer not null,
  schedule_day_of_month integer not null,
  schedule_month integer not null,
  schedule_recipients text[] not null,
  -- The recipients outside the provider that a person has agreed to, in a report on several customers.
  confirmed_outsiders text[] not null default '{}',
  next_run_day text,
  -- So that moving the time of day cannot send a day's run again.
  last_run_day text,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  check ((scope = 'one') = (tenant_profile_id is not null)),
  check ((relative_period is null) = (period_start is not null and period_end is not null)),
  check (schedule_enabled = (next_run_day is not null))
);
create index reports_by_tenant on reports (tenant_profile_id);
create index reports_due on reports (next_run_day);

-- The customers of a report on several.
create table report_tenants (
  report_id uuid not null references reports on delete cascade,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  primary key (report_id, tenant_profile_id)
);
create index report_tenants_by_tenant on report_tenants (tenant_profile_id);

-- One making of a report. With recipients it is a delivery, and its mail tells how that went.
create table report_runs (
  id uuid primary key default gen_random_uuid(),
  position bigint generated always as identity unique,
  report_id uuid not null references reports on delete cascade,
  trigger report_trigger not null,
  format report_format not null,
  merge boolean not null,
  tenant_profile_ids uuid[] not null,
  first_day text not null,
  last_day text not null,
  time_zone text not null,
  scheduled_for timestamptz,
  recipients text[],
  status generation_status not null,
  attempts integer not null default 0,
  -- Names the attempt under way. What any other attempt makes is not kept.
  claim uuid,
  problem text,
  mail_id uuid unique references mails deferrable initially deferred,
  file_name text,
  file_size bigint,
  requested_by text not null,
  created_at timestamptz not null,
  next_attempt_at timestamptz,
  ended_at timestamptz,
  -- A person has dealt with its failure, by sending it again or by letting it be.
  settled_at timestamptz,
  settled_by text
);
create index report_runs_by_report on report_runs (report_id, position);
create index report_runs_with_file on report_runs (ended_at) where file_size is not null;

-- A file in parts, so that neither the worker nor the web process holds a large one whole.
create table report_file_parts (
  run_id uuid not null references report_runs on delete cascade,
  claim uuid not null,
  position integer not null,
  bytes bytea not null,
  primary key (run_id, claim, position)
);
`;
