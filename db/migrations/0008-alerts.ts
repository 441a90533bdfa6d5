export const alerts = /* sql */ `
create type webhook_format as enum ('json', 'teams', 'slack');
create type webhook_secret_kind as enum ('address', 'signing');
create type alert_reason as enum ('opened', 'reopened', 'rose');
create type delivery_status as enum ('waiting', 'sending', 'delivered', 'failed');

create table webhooks (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  host text not null,
  format webhook_format not null,
  min_severity risk not null,
  limited boolean not null,
  enabled boolean not null,
  failing_since timestamptz,
  last_delivered_at timestamptz,
  created_at timestamptz not null
);

create table webhook_tenants (
  webhook_id uuid not null references webhooks on delete cascade,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  primary key (webhook_id, tenant_profile_id)
);

-- Only a signing secret that has been replaced expires.
create table webhook_secrets (
  id uuid primary key,
  webhook_id uuid not null references webhooks on delete cascade,
  kind webhook_secret_kind not null,
  key_id text not null,
  ciphertext bytea not null,
  expires_at timestamptz
);
create unique index webhook_secrets_current on webhook_secrets (webhook_id, kind) where expires_at is null;

-- The findings that a webhook has been told of, or is waiting to be. opened_at tells a finding's returns apart.
create table webhook_findings (
  finding_id uuid not null references findings on delete cascade,
  webhook_id uuid not null references webhooks on delete cascade,
  tenant_profile_id uuid not null,
  opened_at timestamptz not null,
  reason alert_reason not null,
  job_id uuid,
  waiting boolean not null,
  primary key (finding_id, webhook_id)
);
create index webhook_findings_waiting on webhook_findings (tenant_profile_id, job_id) where waiting;

-- A test belongs to no customer. Only the queue job named here may make the next attempt.
create table webhook_deliveries (
  id uuid primary key default gen_random_uuid(),
  webhook_id uuid not null references webhooks on delete cascade,
  tenant_profile_id uuid references tenant_profiles on delete cascade,
  alert jsonb not null,
  status delivery_status not null,
  attempts integer not null default 0,
  max_attempts integer not null,
  queue_job_id uuid,
  problem text,
  response_status integer,
  created_at timestamptz not null,
  attempted_at timestamptz,
  next_attempt_at timestamptz
);
create index webhook_deliveries_by_time on webhook_deliveries (created_at, id);
create index webhook_deliveries_by_webhook on webhook_deliveries (webhook_id, status);
create index webhook_deliveries_by_tenant on webhook_deliveries (tenant_profile_id);
`;
