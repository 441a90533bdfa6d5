import { chunks } from '@/server/collections';
import type { Fact } from '@/server/facts/fact-tables';
import type { Deviation } from '../deviations/finder';
import { riskOf } from '../deviations/risk';
import { SITE_SCOPE } from '../principals/principal';
import type { Judged } from './judge-objects';
import type { SiteObject } from './site-object';
import type { SiteScan } from './site-scan';

export const SITE_FACT_TABLES = [
  'sharepoint_roles',
  'sharepoint_principals',
  'sharepoint_objects',
  'sharepoint_deviations',
] as const;

/** A site's fact set goes by its GUID, so that it survives a change of address. */
export const siteIdentity = (siteId: string, url: string) => ({
  source: 'sharepoint',
  kind: 'site',
  key: siteId.toLowerCase(),
  label: url,
  tables: SITE_FACT_TABLES,
});

const FACTS_PER_STEP = 2000;

const objectFact = ({
  key,
  scope,
  type,
  url,
  title,
  webId,
  listId,
  itemId,
  uniqueId,
  grants,
}: SiteObject): Fact<'sharepoint_objects'> => ({
  key,
  scope,
  type,
  url,
  title,
  web_id: webId,
  list_id: listId,
  item_id: itemId,
  unique_id: uniqueId,
  // Sorted, so that the order in which SharePoint happens to list them is no change.
  grants:
    grants
      ?.map(({ principalKey, role }) => ({ principal: principalKey, role: role.id }))
      .sort((a, b) => Number(a.principal) - Number(b.principal) || a.role - b.role) ?? null,
});

function deviationFact(
  scan: SiteScan,
  { object, principalKey, role, folded }: Deviation<SiteObject>,
): Fact<'sharepoint_deviations'> {
  const { principal, grantee } = scan.principals.resolved(principalKey);
  return {
    key: `${object.key}|${principalKey}|${role.id}`,
    scope: object.scope,
    object_key: object.key,
    object_type: object.type,
    object_url: object.url,
    principal_key: principalKey,
    principal_login: principal.login,
    principal_name: principal.name,
    role_id: role.id,
    role_name: role.englishName,
    role_mask: String(role.mask),
    risk: riskOf(grantee, role.mask),
    folded_count: folded,
  };
}

/** For objects below which nothing more will be judged. */
export async function stageJudged(scan: SiteScan, { objects, deviations }: Judged) {
  for (const some of chunks(objects, FACTS_PER_STEP)) await scan.draft.add('sharepoint_objects', some.map(objectFact));
  for (const some of chunks(deviations, FACTS_PER_STEP)) {
    const facts = some.map((deviation) => deviationFact(scan, deviation));
    for (const { risk } of facts) scan.riskCounts[risk]++;
    await scan.draft.add('sharepoint_deviations', facts);
  }
  scan.finder.forget(objects);
}

/** The roles and principals, once all that is to be learned about them is known. */
export async function stageSiteFacts({ principals, roles, gaps, draft }: SiteScan) {
  await principals.resolve(principals.all.filter(({ is_admin }) => is_admin).map(({ key }) => key));
  for (const { name, directory_problem } of principals.all) {
    if (directory_problem) gaps.note({ url: name }, "This group's members could not be read.", directory_problem);
  }
  // A link that no object was seen to hold is dead, or lies in a part that could not be read.
  await draft.add(
    'sharepoint_principals',
    principals.all.filter(({ kind, link }) => kind !== 'link' || link),
  );
  await draft.add(
    'sharepoint_roles',
    roles.all.map(({ id, name, englishName, kind, mask }) => ({
      key: String(id),
      scope: SITE_SCOPE,
      name,
      english_name: englishName,
      kind,
      mask: String(mask),
    })),
  );
}
