import { sql } from 'kysely';
import { keepRemote, RemoteError } from '@/server/clients/remote-error';
import { orThrow } from '@/server/clients/sharepoint/client';
import { DAY_MS, fromNow, now } from '@/server/clock';
import { mapConcurrently } from '@/server/collections';
import { heldAt } from '@/server/facts/versions';
import type { Reading } from '@/server/scans/source';
import type * as answers from '../answers';
import { webObject } from '../collect/site-object';
import { SiteRoles } from '../deviations/roles';
import { scanDirectory } from '../directory/scan-directory';
import { parseDirectoryClaim } from '../principals/claims';
import { reads } from '../reads';
import { readChanges, SITE_LOG } from './change-log';
import type { SiteChanges } from './changes';
import type { EarlierRead } from './earlier-read';

// The log keeps 60 days, and may answer an older token with silence instead of an error.
const MAX_TOKEN_AGE_DAYS = 30;
const GROUPS_AT_ONCE = 4;

export interface Glance {
  site: answers.Site;
  web: answers.Web;
  changeToken: string;
  changes: SiteChanges;
  isUnchanged: boolean;
}

/** The token from which a rescan can go on, or the reason why there is none. */
export function startingPoint({ set }: EarlierRead): { token: string } | { whyNot: string } {
  if (!set.change_token) return { whyNot: 'Its last read was not complete.' };
  if (set.read_at < fromNow(-MAX_TOKEN_AGE_DAYS * DAY_MS))
    return { whyNot: `It was last read over ${MAX_TOKEN_AGE_DAYS} days ago.` };
  return { token: set.change_token };
}

/** Finds out what has changed in a site, in four operations if nothing has. Or says why it must be read whole. */
export async function glanceAt(reading: Reading, earlier: EarlierRead): Promise<Glance | { whyNot: string }> {
  const start = startingPoint(earlier);
  if ('whyNot' in start) return start;
  const { address, microsoft, job } = reading;

  // Changes of administrators are not known to be logged, and all else is judged against the root.
  const [siteAnswer, firstPage, adminsAnswer, webAnswer] = await microsoft.sharepoint.readEach(address, [
    reads.site(),
    reads.changes(SITE_LOG, start.token),
    reads.admins(),
    reads.web(),
  ]);
  const [site, web] = [orThrow(siteAnswer), orThrow(webAnswer)];
  const root = webObject(address, web, new SiteRoles().grantsOf(web.RoleAssignments));
  if (site.Id.toLowerCase() !== earlier.set.key || root.url !== earlier.root.url)
    return { whyNot: 'It is not the site that was last read at this address.' };
  const changeToken = site.CurrentChangeToken?.StringValue;
  if (!changeToken) return { whyNot: 'SharePoint gave no change token.' };

  const changes = await readChanges(reading, earlier, start.token, changeToken, firstPage).catch(keepRemote);
  if (changes instanceof RemoteError) {
    if (reading.worthRetrying(changes)) throw changes;
    return { whyNot: `Its change log could not be followed. ${changes.message}` };
  }
  if (changes.wasRestored) return { whyNot: 'It has been restored.' };

  const grantsNow = new Set(root.grants?.map(({ principalKey, role }) => `${principalKey} ${role.id}`));
  const grantsThen = new Set(earlier.root.grants?.map(({ principal, role }) => `${principal} ${role}`));
  if (!grantsThen.isSubsetOf(grantsNow)) changes.force(earlier.root);
  for (const object of await earlier.objectsWithKeys(job.reread_keys)) changes.force(object);

  const admins = await microsoft.sharepoint.withLaterPages(address, reads.admins(), adminsAnswer);
  const isUnchanged =
    changes.isEmpty &&
    grantsNow.size === grantsThen.size &&
    root.title === earlier.root.title &&
    (await principalsStand(reading, earlier, admins));
  return { site, web, changeToken, changes, isUnchanged };
}

/** Administrators, the members of directory groups and the expiry of links all change without a record. */
async function principalsStand(reading: Reading, { version }: EarlierRead, admins: answers.User[]) {
  const hasJustExpired = sql<boolean>`(link ->> 'expired' = 'false' and (link ->> 'expires_at')::timestamptz <= ${now()})`;
  const stored = await reading.db
    .selectFrom('sharepoint_principals')
    .select(['key', 'login', 'is_admin', 'directory_state', 'directory_version', hasJustExpired.as('has_just_expired')])
    .where('fact_set_id', '=', version.setId)
    .where(heldAt('sharepoint_principals', version.version))
    .where((eb) => eb.or([eb('is_admin', '=', true), eb('directory_state', 'is not', null), hasJustExpired]))
    .execute();
  const adminsThen = new Set(stored.filter(({ is_admin }) => is_admin).map(({ key }) => key));
  const adminsNow = new Set(admins.map(({ Id }) => String(Id)));
  if (adminsThen.symmetricDifference(adminsNow).size > 0 || stored.some((each) => each.has_just_expired)) return false;

  const directory = scanDirectory(reading);
  const standing = await mapConcurrently(
    stored,
    GROUPS_AT_ONCE,
    async ({ login, directory_state, directory_version }) => {
      const claim = parseDirectoryClaim(login);
      const group = claim && (await directory.expand(claim));
      return !group || (group.directory_state === directory_state && group.directory_version === directory_version);
    },
  );
  return standing.every(Boolean);
}
