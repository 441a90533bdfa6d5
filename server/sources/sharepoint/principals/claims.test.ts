import { expect, test } from 'vitest';
import { kindOfClaim, parseLinkName } from './claims';

const ID = '0f8fad5b-d9cb-469f-a165-70867728950e';

test.each([
  ['i:0#.f|membership|ann@acme.example', 'user'],
  ['i:0#.f|membership|Gus_partner.example#EXT#@acme.onmicrosoft.com', 'guest'],
  ['i:0#.f|membership|urn%3aspo%3aguest#sam@supplier.example', 'guest'],
  ['i:0#.f|membership|urn:spo:guest#sam@supplier.example', 'guest'],
  ['i:0#.f|membership|urn%3Aspo%3Aanon#00ff', 'anonymous'],
  ['c:0(.s|true', 'everyone'],
  [`c:0-.f|rolemanager|spo-grid-all-users/${ID}`, 'everyone_except_external'],
  [`c:0t.c|tenant|${ID.toUpperCase()}`, 'directory_group'],
  [`c:0o.c|federateddirectoryclaimprovider|${ID}_o`, 'directory_owners'],
  [`i:0i.t|ms.sp.ext|${ID}@${ID}`, 'app'],
  ['SHAREPOINT\\system', 'system'],
  ['c:0t.c|tenant|../users', 'unknown'],
  ['Everyone', 'unknown'],
])('%s is %s', (login, kind) => {
  expect(kindOfClaim(login)).toBe(kind);
});

test('a guest who was invited under a plain address is known by the flag', () => {
  expect(kindOfClaim('i:0#.f|membership|sam@supplier.example', true)).toBe('guest');
});

test('a group that is merely called SharingLinks is no link', () => {
  expect(parseLinkName('SharingLinks.of.the.board')).toBeUndefined();
  expect(parseLinkName(`SharingLinks.${ID}.AnonymousEdit.${ID}`)).toEqual({
    itemUniqueId: ID,
    kind: 'AnonymousEdit',
    shareId: ID,
  });
});
