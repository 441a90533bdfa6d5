/** The most items that SharePoint is known to return with their permissions in one page. */
export const EXPANDED_PAGE_SIZE = 100;

// A page costs far less quota than its items one by one, but takes time for the inheriting rows in between too.
const MIN_ITEMS = 10;
const MIN_DENSITY = 1 / 3;

export interface IdRange {
  afterId: number;
  length: number;
  ids: number[];
}

/** The stretches of a list in which unique items lie close enough together to be read as one page. */
export function denseRanges(uniqueIds: readonly number[]): IdRange[] {
  const ids = uniqueIds.toSorted((a, b) => a - b);
  const ranges: IdRange[] = [];
  for (let start = 0; start < ids.length; ) {
    const afterId = Number(ids[start]) - 1;
    const near = ids.slice(start, start + EXPANDED_PAGE_SIZE).filter((id) => id - afterId <= EXPANDED_PAGE_SIZE);
    const count = near.findLastIndex((id, index) => (index + 1) / (id - afterId) >= MIN_DENSITY) + 1;
    if (count < MIN_ITEMS) start++;
    else {
      ranges.push({ afterId, length: Number(near[count - 1]) - afterId, ids: near.slice(0, count) });
      start += count;
    }
  }
  return ranges;
}
