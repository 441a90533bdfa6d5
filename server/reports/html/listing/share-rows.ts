import { RISKS } from '@/server/scans/vocabulary';
import type { SeverityCounts } from '../../content/report-content';

/** How many of its worst rows each block may show, so that no row is left out while a milder one is shown. */
export function shareRows(blocks: SeverityCounts[], room: number): number[] {
  const shares = blocks.map(() => 0);
  let left = room;
  for (const risk of RISKS) {
    for (const [index, counts] of blocks.entries()) {
      const taken = Math.min(left, counts[risk]);
      shares[index] = (shares[index] ?? 0) + taken;
      left -= taken;
    }
  }
  return shares;
}
