// A fact holds from from_version up to, not including, until_version. A stale one could not be read again.
const factColumns = /* sql */ `
  id uuid primary key default gen_random_uuid(),
  fact_set_id uuid not null references fact_sets on delete cascade,
  key text not null,
  scope text not null,
  digest text not null,
  stale boolean not null default false,
  from_version integer not null,
  until_version integer,
  valid_from timestamptz not null,
  valid_until timestamptz`;

const factTable = (name: string, columns: string) => /* sql */ `
create table ${name} (${factColumns}, ${columns});
create unique index ${name}_by_key on ${name} (fact_set_id, key, from_version);`;

export const sharePointFacts = /* sql */ `
create type object_type as enum ('site', 'subsite', 'library', 'list', 'folder', 'file', 'item');
create type principal_kind as enum (
  'user', 'guest', 'anonymous', 'everyone', 'everyone_except_external', 'directory_group', 'directory_owners',
  'site_group', 'link', 'app', 'system', 'unknown'
);
create type directory_state as enum ('read', 'deleted', 'unread');
create type link_refresh_status as enum ('queued', 'running', 'completed', 'completed_with_errors', 'failed');

${factTable(
  'directory_members',
  `kind principal_kind not null, login text, name text not null, email text, enabled boolean`,
)}

${factTable('sharepoint_roles', `name text not null, english_name text not null, kind integer not null, mask text not null`)}

${factTable(
  'sharepoint_principals',
  `kind principal_kind not null, login text not null, name text not null, email text, is_admin boolean not null,
  member_keys text[] not null, link jsonb,
  directory_state directory_state, directory_problem text, directory_set_id uuid, directory_version integer,
  people_count integer, guest_count integer, members_complete boolean`,
)}

-- Every web and list, and each item with permissions of its own. Null grants mean that it inherits.
${factTable(
  'sharepoint_objects',
  `type object_type not null, url text not null, title text, web_id uuid not null, list_id uuid, item_id integer,
  unique_id uuid, grants jsonb`,
)}

${factTable(
  'sharepoint_deviations',
  `object_key text not null, object_type object_type not null, object_url text not null,
  principal_key text not null, principal_login text not null, principal_name text not null,
  role_id integer not null, role_name text not null, role_mask text not null,
  risk risk not null, folded_count integer not null`,
)}

-- The directory groups that a job has read, so that its other targets need not.
create table scan_group_reads (
  job_id uuid not null references scan_jobs on delete cascade,
  group_key text not null,
  state directory_state not null,
  problem text,
  fact_set_id uuid references fact_sets on delete cascade,
  fact_version integer,
  primary key (job_id, group_key)
);

create table link_refreshes (
  id uuid primary key default gen_random_uuid(),
  job_id uuid not null references scan_jobs on delete cascade,
  link_types text[] not null,
  status link_refresh_status not null,
  links_total integer not null default 0,
  links_read integer not null default 0,
  links_unread integer not null default 0,
  message text,
  created_at timestamptz not null,
  finished_at timestamptz
);
create index link_refreshes_by_job on link_refreshes (job_id, created_at);
`;
