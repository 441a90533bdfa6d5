import type { z } from 'zod';
import type { Database } from '@/db/connect';
import { chunks, zip } from '@/server/collections';
import { RISKS } from '@/server/scans/vocabulary';
import { wordMatcher } from '@/server/text-search';
import { LINK_NAMES } from '../results/export-wording';
import { completeChange } from './change';
import type { Comparison } from './comparison';
import { DeviationChanges } from './deviation-changes';
import { directoryChanges, type GroupSpan, groupSpansOf } from './directory-changes';
import { principalChanges, rootGrantChanges } from './principal-changes';
import type { Change, changeFilters } from './schemas';
import { siteChanges } from './site-changes';
import { loadSiteHistories } from './site-history';
import { findSiteSpans } from './site-spans';

const SITES_AT_ONCE = 200;

/** The net difference between the two sides: what came and went again in between is not in it. */
export async function findChanges(db: Database, comparison: Comparison): Promise<Change[]> {
  const { changes, toCompare } = await siteChanges(db, comparison, await findSiteSpans(db, comparison));
  const groups: GroupSpan[] = [];
  for (const some of chunks(toCompare, SITES_AT_ONCE)) {
    const spans = some.map(({ span }) => span);
    for (const [{ span, site, urls }, history] of zip(some, await loadSiteHistories(db, comparison, spans))) {
      const deviations = new DeviationChanges(history, urls).all();
      for (const draft of [...deviations, ...rootGrantChanges(history), ...principalChanges(history)])
        if (draft) changes.push(completeChange(span.setId, site, draft));
      groups.push(...groupSpansOf(history));
    }
  }
  return changes.concat(await directoryChanges(db, groups));
}

export function matching({ q, kind, subject, risk }: Partial<z.output<typeof changeFilters>>) {
  const hasWords = wordMatcher(q);
  const allows = <Value>(chosen: Value[] | undefined, value: Value) => !chosen || chosen.includes(value);
  return (change: Change) => {
    const { site_url, site_title, object, group_name, principal, before, after } = change;
    const names = [principal?.name, principal?.login, principal?.link_audience && LINK_NAMES[principal.link_audience]];
    return (
      allows(kind, change.kind) &&
      allows(subject, change.subject) &&
      allows(risk, change.risk) &&
      hasWords([site_url, site_title, object?.url, group_name, ...names, before?.url, before?.role, after?.role])
    );
  };
}

const compareText = (a: string, b: string) => Number(a > b) - Number(a < b);
const placeOf = ({ object, site_url, group_name }: Change) =>
  (object?.url ?? site_url ?? group_name ?? '').toLowerCase();
const weightOf = ({ risk }: Change) => (risk ? RISKS.length - RISKS.indexOf(risk) : 0);

const ASCENDING = {
  seen_at: (a: Change, b: Change) => Number(a.seen_at) - Number(b.seen_at),
  risk: (a: Change, b: Change) => weightOf(a) - weightOf(b),
  place: (a: Change, b: Change) => compareText(placeOf(a), placeOf(b)),
};

/** Among equals the newest comes first, then the worst. */
export function sortChanges(changes: Change[], sort: keyof typeof ASCENDING, order: 'asc' | 'desc') {
  const { seen_at, risk, place, [sort]: chosen } = ASCENDING;
  const direction = order === 'asc' ? 1 : -1;
  return changes.toSorted(
    (a, b) => direction * chosen(a, b) || seen_at(b, a) || risk(b, a) || place(a, b) || compareText(a.id, b.id),
  );
}
