import { type Expression, type Selectable, type SqlBool, sql } from 'kysely';
import type { FactSets } from '@/db/schema';

/** True for the rows of the fact table `alias` that held in that version of their set. */
export function heldAt(alias: string, version: Expression<unknown> | number): Expression<SqlBool> {
  const until = sql.ref(`${alias}.until_version`);
  return sql<SqlBool>`(${sql.ref(`${alias}.from_version`)} <= ${version} and (${until} is null or ${until} > ${version}))`;
}

/** True for the rows of the fact table `alias` that held just before that moment. Without one, for the newest. */
export function heldBefore(alias: string, moment?: Date): Expression<SqlBool> {
  if (!moment) return sql<SqlBool>`${sql.ref(`${alias}.until_version`)} is null`;
  const until = sql.ref(`${alias}.valid_until`);
  return sql<SqlBool>`(${sql.ref(`${alias}.valid_from`)} < ${moment} and (${until} is null or ${until} >= ${moment}))`;
}

/** One version of one fact set. */
export interface FactVersion {
  setId: string;
  version: number;
}

export type FactSet = Selectable<FactSets>;
