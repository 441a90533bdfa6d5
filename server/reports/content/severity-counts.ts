import { sum } from '@/server/collections';
import type { SeverityCounts } from './report-content';

export const totalOf = (counts: SeverityCounts) => sum(Object.values(counts));
