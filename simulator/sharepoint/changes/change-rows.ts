import { randomUUID } from 'node:crypto';
import { CHANGE_TYPES, type Subject } from '../../model/changes/change';
import type { ChangeRecord } from '../../model/changes/change-log';
import { uniqueIdOf } from '../../model/items';
import { rootWeb, webUrl } from '../../model/site';
import type { Operation } from '../operation';
import { type Scope, writeToken } from './tokens';

/** A record as it is sent. With `nometadata`, nothing but its fields tells its class. */
export function changeRow(record: ChangeRecord, scope: Scope, metadata: Operation['metadata']): object {
  const type = `SP.Change${record.subject.kind}`;
  const row = {
    ChangeToken: { StringValue: writeToken(scope, record) },
    ChangeType: CHANGE_TYPES[record.type],
    SiteId: scope.site.id,
    Time: new Date(record.time).toISOString().replace(/\.?0*Z$/, 'Z'),
    ...subjectFields(record.subject),
  };
  if (metadata === 'nometadata') return row;
  if (metadata === 'minimalmetadata') return { 'odata.type': type, ...row };

  const uri = `${webUrl(rootWeb(scope.site))}/_api/${type}${randomUUID()}`;
  return {
    __metadata: { id: uri, uri, type },
    ...(record.subject.kind === 'List' && { Creator: { __deferred: { uri: `${uri}/Creator` } } }),
    ...row,
    ChangeToken: { __metadata: { type: 'SP.ChangeToken' }, ...row.ChangeToken },
  };
}

/** Real records leave titles, paths and people blank too. */
function subjectFields(subject: Subject): object {
  switch (subject.kind) {
    case 'Site':
      return {};
    case 'Web':
      return { WebId: subject.webId };
    case 'List':
      return { BaseTemplate: 0, Editor: '', Hidden: false, ListId: subject.listId, Title: '', WebId: subject.webId };
    case 'Item':
      return {
        Editor: '',
        EditorEmailHint: null,
        ItemId: subject.itemId,
        ListId: subject.listId,
        ServerRelativeUrl: '',
        SharedByUser: null,
        SharedWithUsers: null,
        UniqueId: uniqueIdOf({ id: subject.itemId, list: { id: subject.listId } }),
        WebId: subject.webId,
      };
    case 'Group':
      return { GroupId: subject.groupId };
    case 'User':
      return { UserId: subject.userId };
  }
}
