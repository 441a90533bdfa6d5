export const branding = /* sql */ `
alter table installation
  add brand_colour text not null default '#5147dd' check (brand_colour ~ '^#[0-9a-f]{6}$'),
  add brand_phone text not null default '',
  add brand_email text not null default '',
  add brand_website text not null default '',
  add brand_footer text not null default '',
  add default_mail_template text;

-- The one without a customer is the provider's. An SVG is kept as the PNG that it draws.
create table logos (
  id uuid primary key default gen_random_uuid(),
  tenant_profile_id uuid unique nulls not distinct references tenant_profiles on delete cascade,
  content_type text not null check (content_type in ('image/png', 'image/jpeg')),
  bytes bytea not null,
  width integer not null,
  height integer not null
);
`;
