import { badRequest } from './errors';
import type { GraphOperation } from './operation';

export type Row = Record<string, unknown>;

/** The fields of a kind of row: those that come unasked, and those that need `$select`. */
export interface Fields {
  byDefault: readonly string[];
  onRequest: readonly string[];
}

interface Paging {
  /** Without `maxTop`, a larger `$top` is capped to this without a word. */
  pageSize: number;
  /** `$top` is honoured up to this, and refused above it. */
  maxTop?: number;
  /** Where the next page lives, if not at the path that was called. */
  nextPath?: string;
}

export function oneRow(operation: GraphOperation, fields: Fields, row: Row): Row {
  allowOptions(operation, ['$select']);
  operation.work.rows++;
  return selector(operation, fields)(row);
}

export function allRows(operation: GraphOperation, fields: Fields, rows: Row[]): Row {
  allowOptions(operation, ['$select']);
  operation.work.rows += rows.length;
  return { value: rows.map(selector(operation, fields)) };
}

export function pageOfRows(operation: GraphOperation, fields: Fields, rows: Row[], paging: Paging): Row {
  allowOptions(operation, ['$select', '$top', '$skiptoken']);
  const { url } = operation.call;
  const { emptyPages, nextLinkHost = url.host } = operation.tenant.spec.behaviour;
  const select = selector(operation, fields);
  const top = url.searchParams.get('$top') ?? String(paging.pageSize);
  if (!/^[1-9]\d*$/.test(top) || Number(top) > (paging.maxTop ?? Infinity))
    throw badRequest(`Invalid page size specified: '${top}'.`);

  const { offset, afterEmptyPage } = readSkipToken(url.searchParams.get('$skiptoken'));
  const isEmpty = emptyPages === true && !afterEmptyPage;
  const end = isEmpty ? offset : offset + Math.min(Number(top), paging.maxTop ?? paging.pageSize);
  const value = rows.slice(offset, end).map(select);
  operation.work.rows += value.length;
  if (end >= rows.length) return { value };

  const next = new URL(`https://${nextLinkHost}${paging.nextPath ?? url.pathname}${url.search}`);
  next.searchParams.set('$skiptoken', Buffer.from(`${isEmpty ? 'empty' : 'page'}:${end}`).toString('base64url'));
  return { '@odata.nextLink': next.href, value };
}

function readSkipToken(token: string | null): { offset: number; afterEmptyPage: boolean } {
  if (token === null) return { offset: 0, afterEmptyPage: false };
  const match = /^(page|empty):(\d+)$/.exec(Buffer.from(token, 'base64url').toString());
  if (!match) throw badRequest('The skip token is not valid.');
  return { offset: Number(match[2]), afterEmptyPage: match[1] === 'empty' };
}

function allowOptions({ call }: GraphOperation, allowed: string[]): void {
  for (const option of call.url.searchParams.keys()) {
    if (!allowed.includes(option)) throw badRequest(`The query option '${option}' is not supported here.`);
  }
}

function selector({ call }: GraphOperation, fields: Fields): (row: Row) => Row {
  const selected = call.url.searchParams.get('$select')?.split(',') ?? fields.byDefault;
  for (const name of selected) {
    if (!fields.byDefault.includes(name) && !fields.onRequest.includes(name)) {
      throw badRequest(`Could not find a property named '${name}'.`);
    }
  }
  const kept = ['@odata.type', ...selected];
  return (row) => Object.fromEntries(kept.filter((name) => name in row).map((name) => [name, row[name]]));
}
