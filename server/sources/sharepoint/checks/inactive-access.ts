import type { Check, Detail, Failure } from '@/server/findings/check';
import { principalsWithin } from '../principals/members';
import { isDirectoryGroup, type Principal } from '../principals/principal';
import { isHuman, type SiteFacts } from './facts/site-facts';

const NAMES_SHOWN = 3;

// Finding them goes through the whole site, and each absence may ask.
const knownHolders = new WeakMap<SiteFacts, Map<Principal, boolean>>();

/** Each principal that holds access anywhere in the site, and whether that was seen in the latest scan. */
function holdersOf(facts: SiteFacts) {
  const known = knownHolders.get(facts);
  if (known) return known;
  const granted = new Map(facts.admins.map(({ key }) => [key, true]));
  for (const { grants, stale } of facts.objects.values()) {
    for (const { principal } of grants ?? []) granted.set(principal, granted.get(principal) || !stale);
  }
  const holders = new Map<Principal, boolean>();
  for (const [key, seen] of granted) {
    const start = facts.principal(key);
    if (!start || start.link?.expired) continue;
    for (const holder of principalsWithin(start, facts)) holders.set(holder, holders.get(holder) || seen);
  }
  knownHolders.set(facts, holders);
  return holders;
}

function whatIsWrong(facts: SiteFacts, holder: Principal): { summary: string; cause: Detail } | undefined {
  if (isHuman(holder)) {
    const state = facts.accountState(holder);
    if (state !== 'disabled' && state !== 'deleted') return undefined;
    return {
      summary: `The ${state} account ${holder.name} still holds access.`,
      cause: { inactive: `${state}_account` },
    };
  }
  if (holder.directory_state === 'deleted')
    return { summary: `The deleted group ${holder.name} still holds access.`, cause: { inactive: 'deleted_group' } };

  // One finding for the group: it is mended once, in Entra, however many leavers it holds.
  const names = facts
    .directoryMembers(holder)
    .filter((member) => isHuman(member) && member.enabled === false)
    .map(({ name }) => name)
    .sort();
  if (names.length === 0) return undefined;
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  const who = names.length === 1 ? 'A disabled account still holds' : 'Disabled accounts still hold';
  return {
    summary: `${who} access through ${holder.name}: ${names.slice(0, NAMES_SHOWN).join(', ')}${more}.`,
    cause: { inactive: 'disabled_members', disabled_count: names.length },
  };
}

export const inactiveAccess: Check<SiteFacts> = {
  id: 'sharepoint.inactive-access',
  title: 'A disabled or deleted account or group holds access',
  severity: 'low',
  why: 'The access comes back with the account, if it is enabled or restored. Until then it hides who really has access.',
  fix: 'Remove the account or group from the site, or take the account out of its group in Entra.',

  failures: (facts) =>
    [...holdersOf(facts)].flatMap(([holder, seen]): Failure[] => {
      const wrong = whatIsWrong(facts, holder);
      if (!wrong) return [];
      const { key, name, login, kind } = holder;
      const detail = { principal_key: key, principal_name: name, principal_login: login, principal_kind: kind };
      const stale = !seen || (isHuman(holder) && facts.accountsUnread);
      return [{ key, subject: facts.root.url, summary: wrong.summary, detail: { ...detail, ...wrong.cause }, stale }];
    }),

  explainAbsence(facts, { key }) {
    const holder = facts.principal(key);
    const notHeld = facts.linksUnread ? 'unread' : 'removed';
    if (!holder || whatIsWrong(facts, holder)) return notHeld;
    if (!isDirectoryGroup(holder)) return facts.accountState(holder) === 'unknown' ? 'unread' : 'removed';
    // A scan does not look into a group that it saw no grant to, as when all of them lie behind a gap.
    if (holder.directory_state === null) return holdersOf(facts).has(holder) ? 'unread' : notHeld;
    return holder.directory_state === 'unread' ? 'unread' : 'removed';
  },
};
