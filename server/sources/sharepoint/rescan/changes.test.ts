import { expect, test } from 'vitest';
import { SiteChanges } from './changes';

const RENAME = { ChangeType: 4, token: '', WebId: 'sub', UniqueId: 'plans' };
const FOLDER = { ...RENAME, type: 'SP.ChangeFolder' };
const ITEM = { ...RENAME, type: 'SP.ChangeItem', ListId: 'docs', ItemId: 1 };

test.each([
  ['alone puts its whole web in doubt', [FOLDER], true],
  ["beside its item's record leaves it to that list", [FOLDER, ITEM], false],
])("a folder's rename %s", (_, records, inDoubt) => {
  const changes = new SiteChanges('root');
  changes.add(records);
  changes.settle();
  expect(['root/webs/sub/lists/docs/', 'root/lists/other/'].map((scope) => changes.revokedAbove(scope))).toEqual([
    inDoubt,
    false,
  ]);
});
