import { invalidQuery } from '../errors';
import { asString } from './path';

type Literal = string | number | boolean;

/** Each operator, as a test of how the field's value is ordered against the literal. */
const OPERATORS = {
  eq: (order: number) => order === 0,
  ne: (order: number) => order !== 0,
  gt: (order: number) => order > 0,
  ge: (order: number) => order >= 0,
  lt: (order: number) => order < 0,
  le: (order: number) => order <= 0,
};

export interface Comparison {
  field: string;
  operator: keyof typeof OPERATORS;
  literal: Literal;
}

const COMPARISON = /\(*(\w+) (eq|ne|gt|ge|lt|le) ('(?:[^']|'')*'|-?\d+|true|false)\)*(?: and (?!$)|$)/gy;

/** Takes comparisons joined by `and`. Anything else is refused, never half understood. */
export function parseFilter(filter: string): Comparison[] {
  const matches = [...filter.matchAll(COMPARISON)];
  const parsedLength = matches.reduce((length, [whole]) => length + whole.length, 0);
  if (parsedLength !== filter.length) throw invalidQuery(`The expression "${filter}" is not valid.`);
  return matches.map(([, field = '', operator, literal = '']) => ({
    field,
    operator: operator as Comparison['operator'],
    literal: literal.startsWith("'")
      ? asString(literal)
      : literal === 'true' || (literal !== 'false' && Number(literal)),
  }));
}

export function satisfies(value: unknown, { field, operator, literal }: Comparison): boolean {
  if (value === null) return operator === 'ne';
  if (typeof value !== typeof literal) throw invalidQuery(`'${field}' cannot be compared with ${literal}.`);
  const order =
    typeof literal === 'string'
      ? String(value).localeCompare(literal, 'en', { sensitivity: 'accent' })
      : Number(value) - Number(literal);
  return OPERATORS[operator](order);
}
