export const signIn = /* sql */ `
create type sign_in_method as enum ('password', 'entra');
create type user_link_kind as enum ('invitation', 'reset', 'entra');

alter table installation add require_second_factor boolean not null default false;

alter table users
  add entra_tenant_id uuid,
  add entra_object_id uuid,
  add last_signed_in_at timestamptz,
  add unique (entra_tenant_id, entra_object_id),
  add check ((entra_tenant_id is null) = (entra_object_id is null));

create table sessions (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  method sign_in_method not null,
  expires_at timestamptz not null
);
create index sessions_by_user on sessions (user_id);

create table user_links (
  user_id uuid primary key references users on delete cascade,
  kind user_link_kind not null,
  secret_hash text not null unique,
  expires_at timestamptz not null
);

-- A factor counts once it is confirmed. last_step is the period of the latest code used, so that none works twice.
create table second_factors (
  id uuid primary key,
  user_id uuid not null unique references users on delete cascade,
  key_id text not null,
  ciphertext bytea not null,
  confirmed_at timestamptz,
  last_step integer not null default 0
);

create table recovery_codes (
  second_factor_id uuid not null references second_factors on delete cascade,
  code_hash text not null,
  primary key (second_factor_id, code_hash)
);

create table rate_limits (
  key text primary key,
  count integer not null,
  resets_at timestamptz not null
);

alter table worker_heartbeats add key_ids text[] not null default '{}';

create index audit_entries_of_gone_tenants on audit_entries (tenant_profile_id, position)
  where action in ('tenant.deleted', 'tenant.erased');
`;
