export const peopleAndTenants = /* sql */ `
create type role as enum ('viewer', 'reporter', 'operator', 'admin');
create type installation_kind as enum ('real', 'demo');
create type cloud as enum ('commercial', 'gcc', 'gcc_high', 'dod', 'china');
create type credential_kind as enum ('certificate', 'secret');
create type credential_state as enum ('pending', 'active', 'retired');
create type actor_kind as enum ('user', 'token', 'system');

create table installation (
  only_row boolean primary key default true check (only_row),
  kind installation_kind,
  provider_name text not null default 'Clearview',
  time_zone text not null default 'UTC'
);
insert into installation default values;

create table tenant_profiles (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);

-- A connection without a profile belongs to a one-off scan, and expires.
create table connections (
  id uuid primary key default gen_random_uuid(),
  tenant_profile_id uuid unique references tenant_profiles on delete cascade,
  cloud cloud not null default 'commercial',
  tenant_id uuid not null,
  client_id uuid,
  sharepoint_hosts text[] not null default '{}',
  expires_at timestamptz,
  check ((tenant_profile_id is null) = (expires_at is not null))
);

create table credentials (
  id uuid primary key,
  connection_id uuid not null references connections on delete cascade,
  kind credential_kind not null,
  state credential_state not null,
  key_id text,
  ciphertext bytea,
  certificate_pem text,
  expires_at timestamptz,
  created_at timestamptz not null,
  check ((state = 'retired') = (ciphertext is null)),
  check ((key_id is null) = (ciphertext is null)),
  check ((kind = 'certificate') = (certificate_pem is not null))
);
create unique index credentials_in_use on credentials (connection_id, state) where state <> 'retired';
create index credentials_by_connection on credentials (connection_id);

-- "limited" is a column of its own so that deleting someone's last customer leaves them none, not all.
create table users (
  id uuid primary key default gen_random_uuid(),
  email text not null unique check (email = lower(email)),
  name text not null,
  password_hash text,
  role role not null,
  limited boolean not null default false check (not (limited and role = 'admin')),
  disabled_at timestamptz,
  created_at timestamptz not null
);

create table user_tenants (
  user_id uuid not null references users on delete cascade,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  primary key (user_id, tenant_profile_id)
);

create table api_tokens (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  token_hash text not null unique,
  role role not null,
  limited boolean not null default false check (not (limited and role = 'admin')),
  expires_at timestamptz,
  last_used_at timestamptz,
  revoked_at timestamptz,
  created_at timestamptz not null
);

create table api_token_tenants (
  api_token_id uuid not null references api_tokens on delete cascade,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  primary key (api_token_id, tenant_profile_id)
);

create table setup_links (
  secret_hash text primary key,
  expires_at timestamptz not null
);

-- No foreign keys: an entry outlives the people and things that it names.
create table audit_entries (
  id uuid primary key default gen_random_uuid(),
  position bigint generated always as identity unique,
  at timestamptz not null,
  actor_kind actor_kind not null,
  actor_id uuid,
  actor_name text not null,
  action text not null,
  subject_id uuid,
  tenant_profile_id uuid,
  before jsonb,
  after jsonb
);
create index audit_entries_by_tenant on audit_entries (tenant_profile_id, position);
`;
