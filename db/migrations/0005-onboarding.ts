export const onboarding = /* sql */ `
create type connection_purpose as enum ('scan', 'take_access');
create type link_purpose as enum ('connect', 'disconnect');
create type link_status as enum ('open', 'working', 'needs_attention', 'completed', 'revoked');
create type onboarding_route as enum ('automated', 'guided');
create type taken_access as enum ('taken', 'restored');

alter table installation add take_access boolean not null default false;

alter table connections
  drop constraint connections_tenant_profile_id_key,
  add purpose connection_purpose not null default 'scan',
  add unique (tenant_profile_id, purpose),
  -- Null when the app may read every site.
  add selected_sites text[],
  -- An app that onboarding has made or been told of, until it has been seen to work and becomes client_id.
  add unverified_client_id uuid,
  add app_object_id uuid,
  -- The apps that onboarding has made and the sites that it has granted, so that it can take them away again.
  add made_client_ids uuid[] not null default '{}',
  add granted_sites text[] not null default '{}',
  add last_success_at timestamptz,
  add checked_at timestamptz,
  add next_check_at timestamptz,
  add problem text,
  add missing_permissions text[] not null default '{}',
  add rollover_problem text;

-- What Entra calls a certificate, which is needed to take it off the app again.
alter table credentials add entra_key_id uuid;

alter table scan_jobs
  add selected_sites_only boolean not null default false,
  add take_access boolean not null default false;

alter table scan_targets add taken_access taken_access;

create table onboarding_links (
  id uuid primary key default gen_random_uuid(),
  secret_hash text not null unique,
  tenant_profile_id uuid not null references tenant_profiles on delete cascade,
  purpose link_purpose not null,
  sources text[] not null,
  selected_sites text[],
  take_access boolean not null,
  status link_status not null,
  route onboarding_route,
  -- The latest attempt. Work for any other is a leftover.
  run_id uuid,
  steps jsonb not null default '[]',
  problem jsonb,
  missing_permissions text[] not null default '{}',
  signed_in_as text,
  created_by text not null,
  created_at timestamptz not null,
  expires_at timestamptz not null,
  ended_at timestamptz
);
create index onboarding_links_by_tenant on onboarding_links (tenant_profile_id, created_at);

-- A visit to Microsoft's sign-in page. Its return deletes the row, so it counts once.
create table onboarding_sign_ins (
  state_hash text primary key,
  link_id uuid not null references onboarding_links on delete cascade,
  expires_at timestamptz not null
);

-- An administrator's access token, for the one run whose id it has.
create table admin_tokens (
  id uuid primary key,
  link_id uuid not null references onboarding_links on delete cascade,
  key_id text not null,
  ciphertext bytea not null,
  expires_at timestamptz not null
);

-- Written before a site's grant is touched, and deleted once it is as it was.
create table taken_site_grants (
  id uuid primary key default gen_random_uuid(),
  connection_id uuid not null references connections on delete cascade,
  target_id uuid references scan_targets on delete set null,
  site_id text not null,
  site_url text not null,
  client_id uuid not null,
  grants_before jsonb not null,
  restore_problem text,
  taken_at timestamptz not null,
  unique (connection_id, site_id)
);
create index taken_site_grants_by_target on taken_site_grants (target_id);
`;
