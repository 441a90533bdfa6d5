export const findingsSince = /* sql */ `
-- Scans from before there were findings must not pass for clean ones. review_due has a worker check their facts.
alter table installation add findings_since timestamptz, add review_due boolean not null default false;

update installation set findings_since = now(), review_due = true
where exists (select from coverage) and not exists (select from findings);
`;
