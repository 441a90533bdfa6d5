import { invalidQuery } from '../errors';

/** One step of an address: `lists`, `items(3)` or `getbytitle('A/B')`. */
export interface Segment {
  name: string;
  /** What stands between the brackets, if there are any. */
  argument?: string;
}

const SEGMENT = /([\w.$]+)(?:\(((?:'[^']*'|[^'()])*)\))?(?:\/|$)/gy;

/** Parses the decoded path that follows `/_api/`. */
export function parseSegments(path: string): Segment[] {
  const matches = [...path.matchAll(SEGMENT)];
  const parsedLength = matches.reduce((length, [whole]) => length + whole.length, 0);
  if (parsedLength !== path.length) throw invalidQuery(`The expression "${path}" is not valid.`);
  return matches.map(([, name = '', argument]) => ({ name, argument }));
}

function literal(argument: string | undefined, pattern: RegExp, expected: string): string {
  const value = argument?.match(pattern)?.[1];
  if (value === undefined) throw invalidQuery(`The argument "${argument ?? ''}" is not ${expected}.`);
  return value;
}

export const asInteger = (argument?: string) => Number(literal(argument, /^(-?\d+)$/, 'a whole number'));

export const asString = (argument?: string) =>
  literal(argument, /^'((?:[^']|'')*)'$/, 'a quoted string').replaceAll("''", "'");

export const asGuid = (argument?: string) =>
  literal(argument, /^(?:guid)?'([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})'$/i, 'a GUID').toLowerCase();
