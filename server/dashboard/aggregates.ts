import { type Expression, sql } from 'kysely';
import { RISKS, type Risk } from '../scans/vocabulary';

export type SeverityCounts = Record<Risk, number>;

export const total = (amount: Expression<unknown>, where: Expression<unknown> = sql`true`) =>
  sql<number>`coalesce(sum(${amount}) filter (where ${where}), 0)::integer`;

/** A JSON object with a number under each of the words. */
export const countsBy = <Word extends string>(words: readonly Word[], countOf: (word: Word) => Expression<number>) =>
  sql<Record<Word, number>>`jsonb_build_object(${sql.join(words.flatMap((word) => [sql.lit(word), countOf(word)]))})`;

export const totalBySeverity = (amount: Expression<unknown>) =>
  countsBy(RISKS, (risk) => total(amount, sql`severity = ${sql.lit(risk)}`));

/** The counts in such an object as an array, so that one critical finding outranks any number of high ones. */
export const severityRank = (counts: string, risks: readonly Risk[] = RISKS) =>
  sql`array[${sql.join(risks.map((risk) => sql`(${sql.ref(counts)}->>${sql.lit(risk)})::integer`))}]`;
