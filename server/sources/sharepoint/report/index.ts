import type { SourceReport } from '@/server/reports/content/source-report';
import { advise } from './advice';
import { loadSection } from './section';
import { wordFinding } from './word-finding';
import { wordReason } from './word-reason';

export const sharePointReport: SourceReport = { section: loadSection, wordFinding, advise, wordReason };
