export const findingQueue = /* sql */ `
-- So that the timeline keeps each acceptance's end date.
alter table finding_events add accepted_until timestamptz;

create index findings_in_any_state on findings (severity, opened_at, id);
create index findings_newest on findings (state, opened_at, id);
create index findings_last_resolved on findings (coalesce(resolved_at, '-infinity'), id) where state = 'resolved';
create index findings_by_place on findings (lower(place), state);
-- Few distinct keys, so it stays small, and counts by check need not visit the table.
create index findings_by_check on findings (state, check_id, tenant_profile_id, severity);
`;
