import { sql } from 'kysely';
import { type FactVersion, heldAt } from '@/server/facts/versions';
import type { MemberList } from '@/server/reports/html/listing/listing';
import type { Words } from '@/server/reports/words';
import { addressOf } from '../access/parties';
import { directoryMembers } from '../access/route-sql';
import type { DirectoryMember } from '../principals/members';
import type { Viewpoint } from './load-principals';
import { plainParty } from './plain-party';
import { someNames } from './wording';

type Row = DirectoryMember & { through: string | null; maybe_nested: boolean; total: number };

/** The first members of a directory group as a site's scan read it, with guests and disabled accounts in front. */
export async function loadDirectoryList(
  { db, tenantId, moment }: Viewpoint,
  { setId, version }: FactVersion,
  limit: number,
  words: Words,
): Promise<MemberList> {
  const { t } = words;
  const { rows } = await sql<Row>`
    select member.*, (count(*) over ())::integer as total
    from fact_sets as facts, lateral ${directoryMembers(tenantId, 'facts', { version, moment })} as member
    where facts.id = ${setId} and facts.owner_id = ${tenantId}
    order by member.kind = 'user', member.enabled is not false, lower(member.name), member.key
    limit ${limit}`.execute(db);

  const describe = (member: Row) => {
    const party = plainParty(
      { ...member, user: addressOf(member), standing: member.enabled === false ? 'disabled' : null },
      words,
    );
    if (member.through) party.marks.push({ text: t('html.marks.through', { group: member.through }) });
    if (member.maybe_nested) party.marks.push({ text: t('html.marks.maybeNested') });
    return party;
  };
  const list = { rows: rows.map(describe), total: rows[0]?.total ?? 0 };
  if (!rows.some((member) => member.maybe_nested)) return list;

  const nested = await db
    .selectFrom('directory_members')
    .select('name')
    .where('fact_set_id', '=', setId)
    .where('kind', '=', 'directory_group')
    .where(heldAt('directory_members', version))
    .orderBy('name')
    .execute();
  return {
    ...list,
    note: t('html.members.maybeNested', {
      groups: someNames(
        nested.map(({ name }) => name),
        10,
        words,
      ),
    }),
  };
}
