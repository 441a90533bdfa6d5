export const mail = /* sql */ `
create type mail_status as enum ('waiting', 'sending', 'sent', 'failed', 'unknown');

-- The provider's own Graph app. Without a row, no mail is sent.
create table mail_settings (
  only_row boolean primary key default true check (only_row),
  cloud cloud not null,
  tenant_id uuid not null,
  client_id uuid not null,
  mailbox text not null,
  sender_name text,
  reply_to text,
  -- When Exchange has asked to be left alone.
  paused_until timestamptz
);

-- The app's secret, or its certificate with the private key. A pending one takes over once Entra accepts it.
create table mail_credentials (
  id uuid primary key,
  state credential_state not null unique check (state <> 'retired'),
  certificate_pem text,
  key_id text not null,
  ciphertext bytea not null,
  created_at timestamptz not null
);

-- The outbox. Only the queue job named here may make the next attempt.
create table mails (
  id uuid primary key,
  purpose text not null,
  tenant_profile_id uuid references tenant_profiles on delete cascade,
  recipients text[] not null,
  subject text not null,
  status mail_status not null,
  attempts integer not null default 0,
  queue_job_id uuid,
  problem text,
  -- A draft in the mailbox that has been neither sent nor deleted.
  draft_id text,
  -- It was too large, and went with a link in place of its files.
  sent_as_link boolean not null default false,
  created_at timestamptz not null,
  attempted_at timestamptz,
  next_attempt_at timestamptz,
  ended_at timestamptz
);
create index mails_by_time on mails (created_at, id);
create index mails_by_attempt on mails (attempted_at);
create index mails_by_tenant on mails (tenant_profile_id);

-- Encrypted, because a body can hold a link's secret. A body and its attachments go when their mail has ended.
create table mail_bodies (
  id uuid primary key references mails on delete cascade,
  key_id text not null,
  ciphertext bytea not null
);

create table mail_attachments (
  mail_id uuid not null references mail_bodies on delete cascade,
  position integer not null,
  name text not null,
  content_type text not null,
  content_id text,
  bytes bytea not null,
  primary key (mail_id, position)
);
`;
