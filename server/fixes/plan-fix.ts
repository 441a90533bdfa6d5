import { hash } from 'node:crypto';
import type { Database } from '@/db/connect';
import { visibleTo } from '../access/actor';
import type { Context } from '../access/use-case';
import { notFound } from '../errors';
import type { Finding } from '../findings/life-cycle';
import { selectTenants } from '../tenants/tenant-queries';
import type { PlannedObject, PlanningRules } from './fixer';
import { fixerOf } from './fixers';
import type { FixRequest, Impact } from './schemas';
import { FIXABLE_CHECKS } from './vocabulary';

const WIDENS_IN_BULK: Partial<Record<Impact['widens'], string>> = {
  yes: 'Someone would gain access. To go ahead anyway, fix this finding by itself.',
  maybe: 'It cannot be ruled out that someone would gain access. To go ahead anyway, fix this finding by itself.',
};

/** All of them or none: another customer's finding looks like a missing one. */
export async function findFindings({ db, actor }: Context, ids: string[]) {
  const findings = await db
    .selectFrom('findings')
    .selectAll()
    .where('id', 'in', ids)
    .where(visibleTo(actor, 'tenant_profile_id'))
    .orderBy('tenant_profile_id')
    .orderBy('place')
    .orderBy('key')
    .orderBy('id')
    .execute();
  if (findings.length < ids.length) throw notFound('finding');
  return findings;
}

/** What a request would do. The preview shows this and the fix stores it, so that the two cannot differ. */
export async function planFix(context: Context, { finding_ids, action }: FixRequest) {
  const { db } = context;
  const findings = await findFindings(context, finding_ids);
  const bulk = findings.length > 1;
  const beingFixed = await findBeingFixed(db, finding_ids);
  const customers = await selectTenants(context)
    .leftJoin('fix_permissions as permission', 'permission.tenant_profile_id', 'profile.id')
    .select('permission.allowed_at')
    .where('profile.id', 'in', [...new Set(findings.map((finding) => finding.tenant_profile_id))])
    .orderBy('profile.name')
    .orderBy('profile.id')
    .execute();

  const objects = [];
  for (const customer of customers) {
    const rules: PlanningRules = {
      choice: action,
      objectionTo(finding) {
        if (!customer.allowed_at) return 'Fixes are off for this customer.';
        if (!customer.client_id) return 'This customer is not connected.';
        if (beingFixed.has(finding.id)) return 'Another fix is already working on this finding.';
        if (bulk && finding.state === 'accepted') return 'It is accepted. To go ahead anyway, fix it by itself.';
        return undefined;
      },
      objectionToImpact: ({ widens }) => (bulk ? WIDENS_IN_BULK[widens] : undefined),
    };
    const own = findings.filter((finding) => finding.tenant_profile_id === customer.id);
    for (const [setId, inSet] of Map.groupBy(own, (finding) => finding.fact_set_id)) {
      for (const object of await planSet(db, setId, inSet, rules)) objects.push({ ...object, customer });
    }
  }

  const willRun = objects.filter(({ items }) => items.some(({ plan }) => plan));
  return {
    objects,
    customers,
    digest: digestOf(objects),
    widens: willRun.some(({ impact }) => impact?.widens !== 'no'),
  };
}

async function findBeingFixed(db: Database, findingIds: string[]) {
  const items = await db
    .selectFrom('fix_items')
    .select('finding_id')
    .where('finding_id', 'in', findingIds)
    .where('finished_at', 'is', null)
    .execute();
  return new Set(items.map(({ finding_id }) => finding_id));
}

function whyUnfixable({ check_id, state }: Finding) {
  if (state === 'resolved') return 'It is resolved already.';
  return FIXABLE_CHECKS.includes(check_id) ? undefined : 'Clearview has no fix for this kind of finding.';
}

async function planSet(db: Database, setId: string | null, findings: Finding[], rules: PlanningRules) {
  const set = await db.selectFrom('fact_sets').selectAll().where('id', '=', setId).executeTakeFirst();
  const fixable = findings.filter((finding) => !whyUnfixable(finding));
  const planned = set && fixable.length > 0 ? await fixerOf(set.source).plan(db, set, fixable, rules) : [];
  const unfixable = findings.flatMap((finding): PlannedObject[] => {
    const skipped = whyUnfixable(finding);
    if (!skipped) return [];
    const items = [{ finding, possibleActions: [], action: null, skipped }];
    return [{ key: null, subject: finding.subject, impact: null, items }];
  });
  return [...planned, ...unfixable].map((object) => ({ ...object, readAt: set?.read_at ?? null }));
}

/** Leaves out when the facts were read, so that a rescan which finds nothing new spoils no preview. */
function digestOf(objects: PlannedObject[]) {
  const decisions = objects.map(({ subject, impact, items }) => [
    subject,
    impact,
    items.map(({ finding, action, plan, skipped }) => [finding.id, action, plan, skipped]),
  ]);
  return hash('sha256', JSON.stringify(decisions), 'base64url');
}
