import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denseRanges, EXPANDED_PAGE_SIZE } from './dense-ranges';

const every = (step: number, count: number) => Array.from({ length: count }, (_, i) => 1 + i * step);

test('a run of unique items is read in full pages, and scattered ones not at all', () => {
  expect(denseRanges(every(1, 250)).map(({ afterId, length }) => [afterId, length])).toEqual([
    [0, 100],
    [100, 100],
    [200, 50],
  ]);
  expect(denseRanges(every(10, 250))).toEqual([]);
});

test('each range fits a page and holds exactly its ids, and no id is in two', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 600 }), { maxLength: 400, size: 'max' }), (ids) => {
      const ranges = denseRanges(ids);
      for (const { afterId, length, ids: held } of ranges) {
        expect(length).toBeLessThanOrEqual(EXPANDED_PAGE_SIZE);
        expect(new Set(held)).toEqual(new Set(ids.filter((id) => id > afterId && id <= afterId + length)));
      }
      const all = ranges.flatMap((range) => range.ids);
      expect(new Set(all).size).toBe(all.length);
    }),
    { seed: 7 },
  );
});
