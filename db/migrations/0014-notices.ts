export const notices = /* sql */ `
-- Anyone can ask for a reset link, so those that were asked for stand beside a user's other link and replace nothing.
alter table user_links
  drop constraint user_links_pkey,
  drop constraint user_links_secret_hash_key,
  add primary key (secret_hash),
  add request_id uuid unique,
  add mail_id uuid references mails on delete set null;
create unique index user_links_issued on user_links (user_id) where request_id is null;

alter table onboarding_links add mail_id uuid references mails on delete set null;
create index onboarding_links_by_mail on onboarding_links (mail_id) where mail_id is not null;

alter type webhook_format add value 'mail';

-- The format is compared as text, since a new value cannot be used in the transaction that adds it.
alter table webhooks
  alter host drop not null,
  add recipients text[],
  add check ((format::text = 'mail') = (recipients is not null)),
  add check ((host is null) = (recipients is not null));

-- The mail of the latest attempt. While it is under way the outbox has the delivery, and no queue job does.
alter table webhook_deliveries add mail_id uuid references mails on delete set null;
create index webhook_deliveries_by_mail on webhook_deliveries (mail_id) where mail_id is not null;
`;
