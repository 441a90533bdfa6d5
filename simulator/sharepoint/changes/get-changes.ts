import type { ChangeRecord } from '../../model/changes/change-log';
import type { Behaviour } from '../../tenant-file';
import { badChangeToken } from '../errors';
import type { Resource } from '../odata/entity-type';
import { action } from '../odata/resources';
import { readBody } from '../operation';
import { type ChangeQuery, changeFilter, changeQueryBody } from './change-query';
import { changeRow } from './change-rows';
import { readToken, type Scope } from './tokens';

/** There is no next link. A client goes on from the last record's token until a page is empty. */
export const getChanges = (scope: Scope): Resource =>
  action((operation) => {
    const { tenant, metadata, work } = operation;
    const { query } = readBody(operation, changeQueryBody);
    const rows = findRecords(scope, query, tenant.spec.behaviour).map((record) => changeRow(record, scope, metadata));
    work.rows += rows.length;
    return metadata === 'verbose' ? { d: { results: rows } } : { value: rows };
  });

function findRecords(scope: Scope, query: ChangeQuery, behaviour: Behaviour): ChangeRecord[] {
  const { changeTokenErrorStatus = 500, maxChangesPerPage = Infinity } = behaviour;
  const log = scope.site.changeLog;
  const [start, end] = [query.ChangeTokenStart, query.ChangeTokenEnd].map((token) => {
    if (!token) return undefined;
    const position = readToken(scope, token.StringValue);
    if (!position) throw badChangeToken(changeTokenErrorStatus, 'The changeToken cannot be used with this object.');
    return position;
  });

  const isExpired = start !== undefined && !log.reaches(start);
  if (isExpired && !query.IgnoreStartTokenNotFoundError) {
    if (behaviour.expiredChangeTokensAnswerEmpty) return [];
    const message = 'The changeToken refers to a time before the start of the current change log.';
    throw badChangeToken(changeTokenErrorStatus, message);
  }
  return log
    .between(start && !isExpired ? start.number : 0, end?.number ?? Infinity, changeFilter(query, scope, behaviour))
    .take(Math.min(query.FetchLimit, maxChangesPerPage))
    .toArray();
}
