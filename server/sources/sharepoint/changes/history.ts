import { type Expression, type Selectable, sql } from 'kysely';
import type { Database } from '@/db/connect';
import type { DB } from '@/db/schema';
import type { FactTable } from '@/server/facts/fact-tables';

/** Two versions of one fact set. */
export interface Span {
  setId: string;
  from: number;
  to: number;
}

export type Row<Table extends FactTable> = Selectable<DB[Table]>;

type Versioned = Pick<
  Row<'sharepoint_roles'>,
  'id' | 'fact_set_id' | 'key' | 'from_version' | 'until_version' | 'valid_from' | 'valid_until'
>;

export const spansTable = (spans: Span[]) => sql`unnest(
  ${spans.map(({ setId }) => setId)}::uuid[], ${spans.map(({ from }) => from)}::integer[], ${spans.map(({ to }) => to)}::integer[]
) as span (set_id, first, last)`;

/** Selects the rows that began or ended within their span. */
export const CHANGED = sql`(fact.from_version > span.first or fact.until_version <= span.last)`;

/** Selects the rows whose column holds one of the values that are wanted of their set, in any case. */
export const among = (column: string, wanted: [setId: string, value: string][]) => sql`(
  (fact.fact_set_id, lower(${sql.ref(`fact.${column}`)})) in (
    select set_id, lower(value)
    from unnest(${wanted.map(([setId]) => setId)}::uuid[], ${wanted.map(([, value]) => value)}::text[]) as wanted (set_id, value)
  )
)`;

/** Of the rows that held at any time in their set's span, those that `which` selects, by set. */
export async function loadRows<Table extends FactTable>(
  db: Database,
  table: Table,
  spans: Span[],
  which: Expression<unknown>,
) {
  const { rows } = await sql<Row<Table> & Versioned>`
    select fact.* from ${spansTable(spans)}
    join ${sql.table(table)} as fact on fact.fact_set_id = span.set_id
    where fact.from_version <= span.last and (fact.until_version > span.first) is not false and ${which}`.execute(db);
  const bySet = Map.groupBy(rows, (row) => row.fact_set_id);
  return (setId: string) => bySet.get(setId) ?? [];
}

export type End = 'from' | 'to';

/** Some facts of one set, at both ends of a span and in between. */
export class History<Fact extends Versioned> {
  private readonly byKey: Map<string, Fact[]>;

  constructor(
    private readonly span: Span,
    rows: Fact[],
  ) {
    const distinct = [...new Map(rows.map((row) => [row.id, row])).values()];
    this.byKey = Map.groupBy(
      distinct.sort((a, b) => a.from_version - b.from_version),
      ({ key }) => key,
    );
  }

  at(end: End, key: string) {
    const version = this.span[end];
    return this.byKey.get(key)?.find((row) => row.from_version <= version && version < (row.until_version ?? Infinity));
  }

  all(end: End) {
    return [...this.byKey.keys()].flatMap((key) => this.at(end, key) ?? []);
  }

  /** The facts whose rows differ between the two ends, which need not mean that anything of note does. */
  *differences() {
    for (const key of this.byKey.keys()) {
      const [before, after] = [this.at('from', key), this.at('to', key)];
      const latest = after ?? before;
      if (latest && before !== after) yield { key, before, after, latest };
    }
  }

  /** When a fact last became what it is at the end, in the one respect that `aspect` picks out. */
  seenAt(key: string, aspect: (fact: Fact | undefined) => unknown = Boolean): Date {
    const describe = (fact?: Fact) => JSON.stringify(aspect(fact));
    const final = describe(this.at('to', key));
    const rows = this.byKey.get(key) ?? [];
    const moments = rows.flatMap((row, index) => {
      const ended = row.valid_until && row.until_version !== null && row.until_version <= this.span.to;
      const vanished = ended && rows[index + 1]?.from_version !== row.until_version;
      return [
        { at: row.valid_from, state: describe(row) },
        ...(vanished && row.valid_until ? [{ at: row.valid_until, state: describe() }] : []),
      ];
    });
    const settled = moments[moments.findLastIndex(({ state }) => state !== final) + 1];
    if (!settled) throw new Error(`Nothing is known of the fact ${key}.`);
    return settled.at;
  }
}
