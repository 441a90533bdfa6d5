import { type Expression, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import pg from 'pg';
import { z } from 'zod';
import { invalidField } from './errors';
import { count } from './schemas';

type Order = 'asc' | 'desc';

export const pageFields = {
  cursor: z.string().max(8000).optional().meta({ description: 'The next_cursor or prev_cursor of an earlier page.' }),
  limit: z.coerce.number<number | string>().int().min(1).max(1000).default(100),
};

/** The input fields of a sorted list. The first of `sorts` is the default. */
export const sortedPageFields = <const Sorts extends readonly [string, ...string[]]>(sorts: Sorts, order: Order) => ({
  ...pageFields,
  sort: z.enum(sorts).default(sorts[0] as never),
  order: z.enum(['asc', 'desc']).default(order),
});

export const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({
    items: z.array(item),
    next_cursor: z.string().nullable(),
    prev_cursor: z.string().nullable(),
    total: count,
  });

export interface Page<Item> {
  items: Item[];
  next_cursor: string | null;
  prev_cursor: string | null;
  total: number;
}

interface PageRequest {
  cursor?: string;
  limit: number;
  order: Order;
}

const cursorSchema = z.tuple([z.enum(['after', 'before']), z.array(z.string())]);
type Cursor = z.output<typeof cursorSchema>;

const badCursor = () => invalidField('cursor', 'This cursor does not belong to this list. Start from the first page.');
const encodeCursor = (...cursor: Cursor) => Buffer.from(JSON.stringify(cursor)).toString('base64url');

function decodeCursor(text: string, length: number): Cursor {
  let cursor: Cursor;
  try {
    cursor = cursorSchema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    throw badCursor();
  }
  if (cursor[1].length !== length) throw badCursor();
  return cursor;
}

const isDataException = (error: unknown) => error instanceof pg.DatabaseError && error.code?.startsWith('22');

async function countRows<DB, Tables extends keyof DB, Row>(query: SelectQueryBuilder<DB, Tables, Row>) {
  const counted = await query.clearSelect().select(sql<string>`count(*)`.as('total')).execute();
  return Number((counted as unknown as { total: string }[])[0]?.total);
}

/**
 * One page of `query`, found by the values of its neighbour's edge row, so that rows added meanwhile shift nothing.
 * Together the `keys` must be unique, and none may be null. `countAll` is for a list that has a cheaper way to its total.
 */
export async function paginate<DB, Tables extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Tables, Row>,
  keys: Expression<unknown>[],
  { cursor, limit, order }: PageRequest,
  countAll = () => countRows(query),
): Promise<Page<Row>> {
  const [side, edge] = cursor ? decodeCursor(cursor, keys.length) : (['after', undefined] as const);
  const ascending = (order === 'asc') === (side === 'after');

  let page = query.select(sql<string[]>`array[${sql.join(keys.map((key) => sql`(${key})::text`))}]`.as('page_key'));
  if (edge) page = page.where(sql<SqlBool>`(${sql.join(keys)}) ${sql.raw(ascending ? '>' : '<')} (${sql.join(edge)})`);
  for (const key of keys) page = page.orderBy(key, ascending ? 'asc' : 'desc');

  const [found, total] = await Promise.all([page.limit(limit + 1).execute(), countAll()]).catch((error) => {
    throw edge && isDataException(error) ? badCursor() : error;
  });

  const items = found.slice(0, limit) as (Row & { page_key: string[] })[];
  if (side === 'before') items.reverse();
  const [first, last] = [items[0], items.at(-1)];
  const hasMore = found.length > limit;
  return {
    items,
    next_cursor: last && (side === 'before' || hasMore) ? encodeCursor('after', last.page_key) : null,
    prev_cursor: first && (side === 'before' ? hasMore : edge) ? encodeCursor('before', first.page_key) : null,
    total,
  };
}

/** One page of a list that is already in memory and does not change. */
export function pageOfArray<Item>(all: Item[], { cursor, limit }: Omit<PageRequest, 'order'>): Page<Item> {
  const start = cursor ? Number(decodeCursor(cursor, 1)[1][0]) : 0;
  if (!Number.isInteger(start) || start < 0) throw badCursor();
  const startingAt = (index: number) => encodeCursor('after', [String(index)]);
  return {
    items: all.slice(start, start + limit),
    next_cursor: start + limit < all.length ? startingAt(start + limit) : null,
    prev_cursor: start > 0 ? startingAt(Math.max(0, start - limit)) : null,
    total: all.length,
  };
}

const ROWS_PER_QUERY = 5000;

/** All rows of `query`, for a download. No connection is held between pages, however slow the reader. */
export async function* everyRow<DB, Tables extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Tables, Row>,
  keys: Expression<unknown>[],
): AsyncGenerator<Row> {
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page: Page<Row> = await paginate(query, keys, { cursor, limit: ROWS_PER_QUERY, order: 'asc' });
    yield* page.items;
    cursor = page.next_cursor;
  }
}
