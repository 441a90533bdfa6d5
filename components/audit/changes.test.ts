import { expect, test } from 'vitest';
import { compareSides, inWords } from './changes';

test('an action without a label of its own is still readable', () => {
  expect(inWords('onboarding_link.created')).toBe('Onboarding link created');
});

test('what changed comes first, and an empty list is not the same as none', () => {
  expect(compareSides({ before: { name: 'Ann', ids: null }, after: { name: 'Ann', ids: [] } })).toEqual([
    { field: 'ids', before: undefined, after: '[]', changed: true },
    { field: 'name', before: 'Ann', after: 'Ann', changed: false },
  ]);
});
