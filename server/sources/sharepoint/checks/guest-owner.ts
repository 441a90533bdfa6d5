import type { Check, Failure } from '@/server/findings/check';
import { hasUnreadMembers, ownersOf, peopleIn, type SiteFacts } from './facts/site-facts';

export const guestOwner: Check<SiteFacts> = {
  id: 'sharepoint.guest-owner',
  title: 'A guest runs a site',
  severity: 'high',
  why: 'Someone outside the organisation can open all of the site and decide who else may. Nobody tells you when they leave their own employer.',
  fix: "Remove the guest from the site's administrators or owners, and give them only the access that they need.",

  failures(facts) {
    const found = new Map<string, Failure>();
    for (const { principal, as } of ownersOf(facts)) {
      for (const { login, name, kind } of peopleIn(facts, principal)) {
        if (kind !== 'guest' || found.has(login)) continue;
        const through = principal.kind === 'guest' ? '' : `, through ${principal.name}`;
        found.set(login, {
          key: login,
          subject: facts.root.url,
          summary: `The guest ${name} is ${as === 'admin' ? 'an administrator' : 'an owner'} of this site${through}.`,
          detail: {
            principal_name: name,
            principal_login: login,
            principal_kind: kind,
            position: as,
            through: principal.kind === 'guest' ? null : principal.name,
          },
        });
      }
    }
    return [...found.values()];
  },

  explainAbsence: (facts) =>
    ownersOf(facts).some(({ principal }) => hasUnreadMembers(facts, principal)) ? 'unread' : 'removed',
};
