import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from '@/db/connect';
import type { FactSet } from '@/server/facts/versions';
import type { Snapshot } from '@/server/fixes/schemas';
import { LINK_NAMES } from '../results/export-wording';
import { loadPrincipals } from '../results/stored-members';
import { loadRoles, selectObjects } from '../stored-facts';
import type { LiveGrant, LiveObject } from './live-object';
import type { Place, Plan } from './plan';
import { grantText } from './wording';

/** What the newest facts add to a plan: the objects below, which can be too many to store with it, and names. */

export async function newestVersion(db: Database, setId: string) {
  const { version, gaps } = await db
    .selectFrom('fact_sets')
    .select(['version', 'gaps'])
    .where('id', '=', setId)
    .executeTakeFirstOrThrow();
  return { setId, version, gaps };
}

export type SiteVersion = Awaited<ReturnType<typeof newestVersion>>;

const gapsSchema = z.array(z.object({ address: z.string(), scope: z.string().optional() }));

/** The gaps that hide objects or their grants. */
export const unreadPartsOf = ({ gaps }: Pick<FactSet, 'gaps'>) =>
  gapsSchema.parse(gaps).flatMap(({ address, scope }) => (scope === undefined ? [] : { address, scope }));

export const selectUniqueBelow = (db: Database, site: SiteVersion, { url }: Place) =>
  selectObjects(db, site)
    .select('stale')
    .where('grants', 'is not', null)
    .where(sql<boolean>`starts_with(lower(url), lower(${`${url}/`}))`)
    .orderBy('url');

export async function loadWebUrls(db: Database, site: SiteVersion) {
  const webs = await selectObjects(db, site).where('list_id', 'is', null).execute();
  return new Map(webs.map(({ web_id, url }) => [web_id, url]));
}

export async function loadWording(db: Database, site: SiteVersion, { object, inheritance }: Plan) {
  const expected = [object.expected, inheritance?.expected, ...(inheritance?.lists.map((list) => list.expected) ?? [])];
  const keys = expected.flatMap((each) => each?.grants.map(({ principal }) => principal) ?? []);
  const [principals, roles] = [await loadPrincipals(db, site, keys), await loadRoles(db, site)];

  /** For grants that the plan did not expect. */
  async function learn(grants: LiveGrant[]) {
    const unknown = grants.map(({ principal }) => principal).filter((key) => !principals.has(key));
    for (const [key, principal] of await loadPrincipals(db, site, unknown)) principals.set(key, principal);
  }

  const textOf = ({ principal, role, roleName }: { principal: string; role: number; roleName?: string }) =>
    grantText(principals.get(principal), principal, roleName ?? roles.get(role)?.englishName ?? `Role ${role}`);

  function snapshotOf({ unique, grants, links = [] }: LiveObject, notes: string[] = []): Snapshot {
    const granted = new Set(grants.map(({ principal }) => principals.get(principal)?.link?.share_id));
    const unassigned = links
      .filter(({ share_id }) => !granted.has(share_id))
      .map(({ audience, share_id, rights }) => `${LINK_NAMES[audience]} (${share_id}): ${rights}`);
    const recipients = links
      .filter(({ people }) => people.length > 0)
      .map(
        ({ share_id, people }) =>
          `Link ${share_id} names ${[...new Set(people)].map((login) => login.replace(/^.*\|(urn.*guest#)?/, '')).join(', ')}.`,
      );
    return {
      inherits: !unique,
      grants: [...grants.map(textOf), ...unassigned].sort(),
      notes: [...notes, ...recipients],
    };
  }
  return { learn, textOf, snapshotOf };
}

export type Wording = Awaited<ReturnType<typeof loadWording>>;
