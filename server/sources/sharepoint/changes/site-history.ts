import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import type { Resolution } from '@/server/findings/vocabulary';
import { addedPermission } from '../checks/added-permission';
import { ancestorsOf } from '../deviations/finder';
import type { StoredGrant } from '../stored-facts';
import type { Comparison } from './comparison';
import { among, CHANGED, History, loadRows, type Row, type Span, spansTable } from './history';

/** What changed in one site, and as much of the rest as it takes to say what that means. */
export interface SiteHistory {
  span: Span;
  deviations: History<Row<'sharepoint_deviations'>>;
  objects: History<Row<'sharepoint_objects'>>;
  principals: History<Row<'sharepoint_principals'>>;
  roles: History<Row<'sharepoint_roles'>>;
  /** The scopes that the read at the start could not see. */
  unreadScopes: string[];
  /** Why the finding of a deviation last resolved, by the deviation's key. */
  resolutions: Map<string, Resolution>;
}

export const grantsOf = (object: Row<'sharepoint_objects'> | undefined) => (object?.grants ?? []) as StoredGrant[];

/** Loads the rows that changed, and then only those that they refer to: a site may have a hundred thousand others. */
export async function loadSiteHistories(db: Database, comparison: Comparison, spans: Span[]): Promise<SiteHistory[]> {
  const [deviations, objects, principals, roles, unreadScopes] = await Promise.all([
    loadRows(db, 'sharepoint_deviations', spans, CHANGED),
    loadRows(db, 'sharepoint_objects', spans, CHANGED),
    loadRows(db, 'sharepoint_principals', spans, CHANGED),
    loadRows(db, 'sharepoint_roles', spans, sql`true`),
    loadUnreadScopes(db, comparison, spans),
  ]);
  const wanted = (valuesOf: (setId: string) => string[]) =>
    spans.flatMap(({ setId }) => [...new Set(valuesOf(setId))].map((value): [string, string] => [setId, value]));

  const addresses = wanted((setId) =>
    [...deviations(setId).map((row) => row.object_url), ...objects(setId).map((row) => row.url)].flatMap((url) => [
      url,
      ...ancestorsOf(url),
    ]),
  );
  const named = wanted((setId) => [
    ...deviations(setId).map((row) => row.principal_key),
    ...principals(setId).flatMap((row) => row.member_keys),
    ...objects(setId).flatMap((row) => (row.type === 'site' ? grantsOf(row).map(({ principal }) => principal) : [])),
  ]);
  const links = wanted((setId) => principals(setId).flatMap(({ kind, key }) => (kind === 'link' ? key : [])));
  const ended = wanted((setId) => deviations(setId).flatMap((row) => (row.until_version ? row.key : [])));
  const [holders, namedPrincipals, linkGrants, resolutions] = await Promise.all([
    loadRows(db, 'sharepoint_objects', spans, among('url', addresses)),
    loadRows(db, 'sharepoint_principals', spans, among('key', named)),
    loadRows(db, 'sharepoint_deviations', spans, among('principal_key', links)),
    loadResolutions(db, comparison, ended),
  ]);

  return spans.map((span) => {
    const { setId } = span;
    return {
      span,
      deviations: new History(span, [...deviations(setId), ...linkGrants(setId)]),
      objects: new History(span, [...objects(setId), ...holders(setId)]),
      principals: new History(span, [...principals(setId), ...namedPrincipals(setId)]),
      roles: new History(span, roles(setId)),
      unreadScopes: unreadScopes.get(setId) ?? [],
      resolutions: new Map(resolutions.get(setId)?.map(({ key, resolution }) => [key, resolution])),
    };
  });
}

const gapsSchema = z.array(z.object({ scope: z.string().optional() }));

/** Several reads can have seen one version. The one that counts is the last before the start, or else the first. */
async function loadUnreadScopes(db: Database, { from }: Comparison, spans: Span[]) {
  const { rows } = await sql<{ set_id: string; gaps: unknown }>`
    select set_id, gaps from ${spansTable(spans)}, lateral (
      select gaps from scan_targets where fact_set_id = span.set_id and fact_version = span.first
      order by case when finished_at <= ${from.endedAt} then finished_at end desc nulls last, finished_at limit 1
    ) as read`.execute(db);
  return new Map(rows.map(({ set_id, gaps }) => [set_id, gapsSchema.parse(gaps).flatMap(({ scope }) => scope ?? [])]));
}

async function loadResolutions(db: Database, { customer, to }: Comparison, deviations: [string, string][]) {
  const { rows } = await sql<{ set_id: string; key: string; resolution: Resolution }>`
    select set_id, ended.key, event.resolution
    from unnest(${deviations.map(([setId]) => setId)}::uuid[], ${deviations.map(([, key]) => key)}::text[]) as ended (set_id, key)
    join findings on tenant_profile_id = ${customer.id} and fact_set_id = set_id
      and check_id = ${addedPermission.id} and findings.key = ended.key,
    lateral (
      select resolution from finding_events where finding_id = findings.id and kind = 'resolved' and at <= ${to.endedAt}
      order by id desc limit 1
    ) as event`.execute(db);
  return Map.groupBy(rows, ({ set_id }) => set_id);
}
