import type { Check } from '@/server/findings/check';
import { hasUnreadMembers, isEveryone, isHuman, ownersOf, peopleIn, type SiteFacts } from './facts/site-facts';

/** Undefined when that depends on something that could not be read. */
function hasActiveOwner(facts: SiteFacts) {
  const owners = ownersOf(facts).map(({ principal }) => principal);
  const people = owners.flatMap((owner) => peopleIn(facts, owner));
  if (people.some((person) => isEveryone(person) || (isHuman(person) && person.state === 'enabled'))) return true;
  const doubtful =
    owners.some((owner) => hasUnreadMembers(facts, owner)) ||
    people.some((person) => isHuman(person) && (person.state === 'unknown' || facts.accountsUnread));
  return doubtful ? undefined : false;
}

export const noActiveOwner: Check<SiteFacts> = {
  id: 'sharepoint.no-active-owner',
  title: 'A site has no active owner',
  severity: 'medium',
  why: 'Nobody answers requests for access, reviews what is shared, or can say whether the site is still needed.',
  fix: "Make a colleague the site's owner, or archive the site.",

  failures: (facts) =>
    hasActiveOwner(facts) === false
      ? [
          {
            key: 'site',
            subject: facts.root.url,
            summary: 'No enabled account is an owner or administrator of this site.',
          },
        ]
      : [],

  explainAbsence: (facts) => (hasActiveOwner(facts) ? 'removed' : 'unread'),
};
