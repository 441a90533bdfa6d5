export const access = /* sql */ `
-- A principal's key is a small number that every site uses. With its fact set in front, an index finds just the
-- groups that hold one site's principal, and the objects that grant it something.
create function qualified_members(set_id uuid, member_keys text[]) returns text[]
  language sql immutable strict parallel safe
  return array(select set_id::text || member from unnest(member_keys) as member);

create function qualified_grantees(set_id uuid, grants jsonb) returns text[]
  language sql immutable strict parallel safe
  return array(select set_id::text || (entry ->> 'principal') from jsonb_array_elements(grants) as entry);

-- One answer makes thousands of look-ups, and with fastupdate each would read the whole pending list.
create index sharepoint_principals_by_member on sharepoint_principals
  using gin (qualified_members(fact_set_id, member_keys)) with (fastupdate = off)
  where until_version is null and member_keys <> '{}';
create index sharepoint_objects_by_grantee on sharepoint_objects
  using gin (qualified_grantees(fact_set_id, grants)) with (fastupdate = off)
  where until_version is null and grants is not null;

create index sharepoint_principals_by_login on sharepoint_principals (lower(login))
  where until_version is null and kind <> 'link';
create index sharepoint_principals_by_email on sharepoint_principals (lower(email))
  where until_version is null and email is not null;
create index sharepoint_principals_by_kind on sharepoint_principals (fact_set_id, kind) where until_version is null;

-- A hash, because a B-tree refuses long values.
create index sharepoint_objects_by_url on sharepoint_objects using hash (lower(url)) where until_version is null;
create index sharepoint_roots on sharepoint_objects (fact_set_id) where until_version is null and type = 'site';

create index directory_members_by_login on directory_members (login, fact_set_id) where until_version is null;
create index directory_nested_groups on directory_members (fact_set_id)
  where until_version is null and kind = 'directory_group';
`;
