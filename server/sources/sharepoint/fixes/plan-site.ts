import { z } from 'zod';
import type { Database } from '@/db/connect';
import type { FactSet } from '@/server/facts/versions';
import type { Finding } from '@/server/findings/life-cycle';
import type { PlannedItem, PlannedObject, PlanningRules } from '@/server/fixes/fixer';
import type { FixAction } from '@/server/fixes/vocabulary';
import { addedPermission } from '../checks/added-permission';
import { loadSiteFacts } from '../checks/facts/load-site-facts';
import type { StoredGrant, StoredObject } from '../stored-facts';
import { expectInheritance, expectObject } from './expectations';
import { impactOfRemoval, impactOfRestoring } from './impact';
import { unreadPartsOf } from './known-site';
import type { Plan } from './plan';
import { isBelow, SiteModel, sameGrant } from './site-model';

const detailSchema = z.object({ object_key: z.string(), principal_key: z.string(), role_id: z.number() });

const DOES_NOT_FIT: Record<FixAction, string> = {
  delete_link: 'This is no link that was made for this object.',
  remove_grant: 'This is a link. Delete it instead.',
  restore_inheritance: 'This object cannot inherit.',
};

const TAKES_ALONG = 'It would also remove the grant of another finding on this object, which is accepted or skipped.';

interface Planning {
  site: SiteModel;
  rules: PlanningRules;
  unreadScopes: string[];
  /** By object, whether they are part of the fix or not. */
  accepted: Map<string, Named[]>;
  /** The plans made so far. */
  plans: Plan[];
}

interface Named {
  finding: Finding;
  objectKey: string;
  grant: StoredGrant;
}

/** Parents come before what is below them, and each plan allows for what those before it take away. */
export async function planSite(db: Database, set: FactSet, findings: Finding[], rules: PlanningRules) {
  const site = new SiteModel(await loadSiteFacts(db, set, new Map()));
  const unreadScopes = unreadPartsOf(set).map(({ scope }) => scope);
  const accepted = await db
    .selectFrom('findings')
    .selectAll()
    .where((eb) => eb.and({ fact_set_id: set.id, check_id: addedPermission.id, state: 'accepted' }))
    .execute();
  const planning = { site, rules, unreadScopes, accepted: byObject(accepted), plans: [] };
  const parentsFirst = findings.toSorted((a, b) => a.subject.length - b.subject.length);
  return [...byObject(parentsFirst)].map(([key, onObject]) => planObject(planning, key, onObject));
}

function byObject(findings: Finding[]) {
  const named = findings.map((finding): Named => {
    const { object_key, principal_key, role_id } = detailSchema.parse(finding.detail);
    return { finding, objectKey: object_key, grant: { principal: principal_key, role: role_id } };
  });
  return Map.groupBy(named, ({ objectKey }) => objectKey);
}

function planObject(planning: Planning, key: string, named: Named[]): PlannedObject {
  const { site, rules } = planning;
  const object = site.facts.objects.get(key);
  const choices = named.map((each) => choose(planning, object, each));
  const fitting = choices.filter(({ unfit }) => !unfit);
  const spared = [...fitting, ...(planning.accepted.get(key) ?? [])].filter(({ finding }) =>
    rules.objectionTo(finding),
  );
  const objectionTo = (choice: Choice) =>
    rules.objectionTo(choice.finding) ?? (spared.some((other) => takesAlong(choice, other)) ? TAKES_ALONG : undefined);
  const wanted = fitting.filter((choice) => !objectionTo(choice));
  // Where nothing may run, the preview still shows what would happen.
  const shown = wanted.length > 0 ? wanted : fitting;

  const impactOf = rules.choice === 'restore_inheritance' ? impactOfRestoring : impactOfRemoval;
  const targets = shown.map(({ grant }) => grant);
  const impact =
    object && shown.length > 0
      ? impactOf(site, { object, targets, outdated: outdated(planning, object, named) })
      : null;

  const items = choices.map((choice): PlannedItem => {
    const { unfit, grant, ...item } = choice;
    const skipped = unfit ?? objectionTo(choice) ?? (impact && rules.objectionToImpact(impact));
    if (skipped) return { ...item, skipped };
    if (!object || !item.action) throw new Error(`Finding ${item.finding.id} has no action, and no reason for that.`);
    return { ...item, plan: planItem(planning, object, item.action, grant) };
  });
  return { key, subject: object?.url ?? String(named[0]?.finding.subject), impact, items };
}

/** Restoring inheritance drops all of an object's grants, and a link goes with all its roles. */
const takesAlong = ({ action, grant }: Choice, other: Pick<Named, 'grant'>) =>
  action === 'restore_inheritance' || (action === 'delete_link' && grant.principal === other.grant.principal);

type Choice = ReturnType<typeof choose>;

function choose({ site, rules }: Planning, object: StoredObject | undefined, { finding, grant }: Named) {
  if (!object?.grants?.some((held) => sameGrant(held, grant))) {
    const unfit = 'The latest scan did not see this grant. Scan the site again first.';
    return { finding, grant, possibleActions: [], action: null, unfit };
  }
  const possibleActions: FixAction[] = [];
  const isLink = site.ownsLink(object, grant.principal);
  if (isLink) possibleActions.push('delete_link');
  // A link whose details were not found may be dead, and then only its grant is left to remove.
  if (!isLink || !site.facts.principal(grant.principal)?.link?.rights) possibleActions.push('remove_grant');
  possibleActions.push('restore_inheritance');

  const action = rules.choice === 'fitting' ? (isLink ? 'delete_link' : 'remove_grant') : rules.choice;
  return possibleActions.includes(action)
    ? { finding, grant, possibleActions, action, unfit: undefined }
    : { finding, grant, possibleActions, action: null, unfit: DOES_NOT_FIT[action] };
}

function outdated({ site, unreadScopes }: Planning, object: StoredObject, named: Named[]) {
  const isStale = ({ key, scope }: StoredObject) => site.facts.objects.get(key)?.stale || site.facts.isUnread(scope);
  const doubts = [];
  if ([object, ...site.ancestorsOf(object)].some(isStale) || named.some(({ finding }) => !finding.rechecked))
    doubts.push('The latest scan could not read all that this rests on, so it may be out of date.');
  else if (object.item_id === null && unreadScopes.some((scope) => scope.startsWith(object.scope)))
    doubts.push('The latest scan could not read everything below this object.');
  return doubts;
}

/** Also plays the item through on the model, for the items after it. */
function planItem({ site, plans }: Planning, object: StoredObject, action: FixAction, grant: StoredGrant): Plan {
  const restores = action === 'restore_inheritance';
  const link =
    action !== 'remove_grant' && site.ownsLink(object, grant.principal) && site.facts.principal(grant.principal)?.link;
  const plan = {
    action,
    object: expectObject(site, object),
    target: {
      ...grant,
      link: link ? { share_id: link.share_id, kind: link.kind } : null,
      optional: site.mayHaveLost(object, grant),
    },
    inheritance: restores ? expectInheritance(site, object) : null,
  };

  if (action === 'delete_link') site.deleteLink(object, grant.principal);
  else if (action === 'remove_grant') site.removeGrant(object, grant);
  else {
    site.restoreInheritance(object);
    for (const earlier of plans)
      if (isBelow(object, earlier.object)) earlier.inheritance?.restored_later.push(object.key);
  }
  plans.push(plan);
  return plan;
}
