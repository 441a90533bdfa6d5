import type { Position } from '../../model/changes/change-log';
import type { List, Site, Web } from '../../model/site';

const SCOPE_NUMBERS = { site: 1, web: 2, list: 3 };
const MS_BEFORE_UNIX_EPOCH = 62135596800000n;
const TICKS_PER_MS = 10_000n;

/** The part of a site's log that a query reads and a token belongs to. */
export interface Scope {
  kind: keyof typeof SCOPE_NUMBERS;
  id: string;
  site: Site;
}

export const siteScope = (site: Site): Scope => ({ kind: 'site', id: site.id, site });
export const webScope = ({ id, site }: Web): Scope => ({ kind: 'web', id, site });
export const listScope = ({ id, web }: List): Scope => ({ kind: 'list', id, site: web.site });

export function writeToken({ kind, id }: Scope, { time, number }: Position): string {
  return `1;${SCOPE_NUMBERS[kind]};${id};${(BigInt(time) + MS_BEFORE_UNIX_EPOCH) * TICKS_PER_MS};${number}`;
}

/** Undefined if the token is malformed or belongs to another object. */
export function readToken({ kind, id }: Scope, token: string): Position | undefined {
  const [, scope, owner, ticks, number] = token.match(/^1;(\d);([\da-f-]{36});(\d{1,19});(\d{1,15})$/i) ?? [];
  if (!ticks || Number(scope) !== SCOPE_NUMBERS[kind] || owner?.toLowerCase() !== id) return undefined;
  return { time: Number(BigInt(ticks) / TICKS_PER_MS - MS_BEFORE_UNIX_EPOCH), number: Number(number) };
}

export const currentChangeToken = (scope: Scope) => ({ StringValue: writeToken(scope, scope.site.changeLog.current) });
