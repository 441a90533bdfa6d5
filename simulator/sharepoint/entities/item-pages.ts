import { findItem, itemCount, itemsBetween } from '../../model/items';
import type { Item, List } from '../../model/site';
import { accessDenied, invalidQuery, missingItem, overThreshold } from '../errors';
import { type Navigation, predicate, projection } from '../odata/entity-type';
import type { Comparison } from '../odata/filter';
import { asInteger } from '../odata/path';
import { BY_KEY, findRow, requireMethod } from '../odata/resources';
import type { Operation } from '../operation';
import { itemType } from './item';

const DEFAULT_PAGE_SIZE = 100;
const LIST_VIEW_THRESHOLD = 5000;
const AFTER_EMPTY_PAGE = '&PageFirstRow=1';

export const listItems: Navigation<List> = {
  follow(list) {
    if (list.spec.unreadable) throw accessDenied();
    const getById = (id?: string) => {
      const item = findItem(list, asInteger(id));
      if (!item) throw missingItem();
      return item;
    };
    return { child: findRow(itemType, { [BY_KEY]: getById, getById }), answer: (operation) => page(list, operation) };
  },
  expand(shape) {
    const project = projection(itemType, shape);
    return (list, operation) => {
      if (list.spec.unreadable) throw accessDenied();
      if (itemCount(list) > LIST_VIEW_THRESHOLD) throw overThreshold();
      return [...itemsBetween(list, 1, Infinity)].map((item) => project(item, operation));
    };
  },
};

function page(list: List, operation: Operation): object {
  requireMethod(operation, 'GET');
  const { query, work, tenant } = operation;
  const { top = DEFAULT_PAGE_SIZE } = query;
  const project = projection(itemType, query.shape);
  const { afterId, afterEmptyPage } = readSkipToken(query.skipToken);
  const items = matchingItems(list, afterId, operation);

  if (top > LIST_VIEW_THRESHOLD && itemCount(list) > LIST_VIEW_THRESHOLD) throw overThreshold();
  if (tenant.spec.behaviour.expandedItemPagesFail && query.shape.expanded.has('RoleAssignments')) throw overThreshold();
  work.stallMs = top > (list.spec.maxPageSize ?? Infinity) ? Infinity : list.spec.stallMs;

  if (tenant.spec.behaviour.emptyPages && !afterEmptyPage) {
    return { 'odata.nextLink': nextLink(`Paged=TRUE&p_ID=${afterId}${AFTER_EMPTY_PAGE}`, operation), value: [] };
  }
  const rows = items.take(top + 1).toArray();
  const value = rows.slice(0, top).map((item) => project(item, operation));
  work.rows += value.length;
  if (rows.length <= top) return { value };
  return { 'odata.nextLink': nextLink(`Paged=TRUE&p_ID=${rows[top - 1]?.id}`, operation), value };
}

/** Only the id is indexed. A filter on anything else must have no more than the threshold's worth of items to read. */
function matchingItems(list: List, afterId: number, operation: Operation): IteratorObject<Item> {
  const { filter } = operation.query;
  if (filter.some(({ field }) => field === 'HasUniqueRoleAssignments')) {
    throw invalidQuery("Column 'HasUniqueRoleAssignments' does not exist, so items cannot be filtered on it.");
  }
  const matches = predicate(itemType, filter);
  const { first, last } = idRange(filter);
  if (!filter.every(isOnId) && !itemsBetween(list, first, last).drop(LIST_VIEW_THRESHOLD).next().done) {
    throw overThreshold();
  }
  return itemsBetween(list, Math.max(first, afterId + 1), last).filter((item) => matches(item, operation));
}

const isOnId = ({ field }: Comparison) => field === 'Id' || field === 'ID';

/** Bounds for the search. They may be one too wide, since the filter itself is applied as well. */
function idRange(filter: Comparison[]): { first: number; last: number } {
  const bounds = (operators: string[]) =>
    filter
      .filter((comparison) => isOnId(comparison) && operators.includes(comparison.operator))
      .flatMap(({ literal }) => (typeof literal === 'number' ? literal : []));
  return { first: Math.max(1, ...bounds(['eq', 'ge', 'gt'])), last: Math.min(...bounds(['eq', 'le', 'lt'])) };
}

function readSkipToken(token = 'Paged=TRUE&p_ID=0'): { afterId: number; afterEmptyPage: boolean } {
  const afterId = token.replace(AFTER_EMPTY_PAGE, '').match(/^Paged=TRUE&p_ID=(\d+)$/)?.[1];
  if (afterId === undefined) throw invalidQuery(`The $skiptoken "${token}" is not valid.`);
  return { afterId: Number(afterId), afterEmptyPage: token.endsWith(AFTER_EMPTY_PAGE) };
}

function nextLink(skipToken: string, { call: { url }, tenant }: Operation): string {
  const others = [...url.searchParams].filter(([name]) => name !== '$skiptoken');
  const search = new URLSearchParams([['$skiptoken', skipToken], ...others]);
  return `https://${tenant.spec.behaviour.nextLinkHost ?? url.host}${url.pathname.replaceAll("'", '%27')}?${search}`;
}
