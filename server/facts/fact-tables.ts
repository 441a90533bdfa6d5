import type { Selectable } from 'kysely';
import type { DB } from '@/db/schema';

/** Every table whose rows belong to a version of a fact set. */
export type FactTable = { [Table in keyof DB]: DB[Table] extends { until_version: unknown } ? Table : never }[keyof DB];

type Bookkeeping =
  'id' | 'fact_set_id' | 'digest' | 'stale' | 'from_version' | 'until_version' | 'valid_from' | 'valid_until';

/**
 * A fact as its source states it. The `key` identifies it within its set, and is made of ids. The `scope` is a path
 * of ids that says which read it came from, so that a failed read can name the facts that it says nothing about.
 */
export type Fact<Table extends FactTable> = {
  [Column in Exclude<keyof DB[Table], Bookkeeping>]: Selectable<DB[Table]>[Column & keyof Selectable<DB[Table]>];
};

export function withoutBookkeeping<Row extends Record<Bookkeeping, unknown>>(row: Row): Omit<Row, Bookkeeping> {
  const { id, fact_set_id, digest, stale, from_version, until_version, valid_from, valid_until, ...fact } = row;
  return fact;
}
