import type { Check } from '@/server/findings/check';
import { canChangeItems } from '../deviations/roles';
import { principalsWithin } from '../principals/members';
import type { Principal } from '../principals/principal';
import { isEveryone, type SiteFacts } from './facts/site-facts';

// SharePoint puts Everyone in these itself. Nothing but their names tells them from other groups.
export const SYSTEM_GROUPS = [
  /^style resources? readers?$/i,
  /^lezers van (stijlbronnen|opmaakbronnen)$/i,
  /^lecteurs? des? ressources de style$/i,
  /^limited access system group/i,
];

const isSystemGroup = ({ kind, name }: Principal) =>
  kind === 'site_group' && SYSTEM_GROUPS.some((pattern) => pattern.test(name));

/** Each principal that opens the whole site, with the names of what it may do. */
function holdersOf(facts: SiteFacts) {
  const holders = new Map(facts.admins.map((admin) => [admin, ['site admin rights']]));
  for (const grant of facts.root.grants ?? []) {
    const [holder, role] = [facts.principal(grant.principal), facts.role(grant.role)];
    // A system group that somebody has given the right to write is no longer plumbing.
    if (!holder || !role || (isSystemGroup(holder) && !canChangeItems(role.mask))) continue;
    holders.set(holder, [...(holders.get(holder) ?? []), role.name]);
  }
  return holders;
}

export const everyoneAtRoot: Check<SiteFacts> = {
  id: 'sharepoint.everyone-at-root',
  title: 'A site is open to everyone',
  severity: 'high',
  why: 'Every account in the tenant can open all that inherits from the root, and finds it in search and Copilot. Everyone includes guests.',
  fix: "Take the claim out of the site's permissions or groups, and grant the people who need it. For a Microsoft 365 group, make the group private. If the site is meant for all, accept the finding.",

  failures: (facts) =>
    [...holdersOf(facts)].flatMap(([holder, rights]) =>
      principalsWithin(holder, facts)
        .filter(isEveryone)
        .map((claim) => ({
          key: `${claim.key}|${holder.key}`,
          subject: facts.root.url,
          summary: `${claim.name} has ${rights.join(' and ')} on the whole site${claim === holder ? '' : `, through ${holder.name}`}.`,
          detail: {
            principal_key: holder.key,
            principal_name: holder.name,
            principal_login: holder.login,
            principal_kind: holder.kind,
            claim_kind: claim.kind,
            rights: rights.join(', '),
          },
        })),
    ),

  explainAbsence(facts, { key }) {
    const [claimKey] = key.split('|');
    const holders = [...holdersOf(facts).keys()];
    const coversClaim = (each: Principal) => each.key === claimKey || each.kind === 'everyone';
    const stillIn = holders.some((holder) => principalsWithin(holder, facts).some(coversClaim));
    return stillIn ? 'swallowed' : 'removed';
  },
};
