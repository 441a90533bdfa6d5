import { findCheck } from '@/server/findings/catalogue';
import type { Description } from '@/server/findings/past-descriptions';
import { wordSightFinding } from '@/server/sight/word-finding';
import { SOURCES } from '@/server/sources';
import type { Words } from '../words';
import type { SourceReport } from './source-report';

export const reportOfSource = (name: string): SourceReport | undefined => SOURCES[name as keyof typeof SOURCES]?.report;

/** A check that the catalogues do not have goes by its own texts, and one that no longer exists by its id. */
export function wordCheck(id: string, { t }: Words) {
  const text = (part: 'title' | 'why' | 'fix') => {
    // The type of the keys cannot follow an id that comes from the database.
    const key = `content.checks.${id}.${part}` as 'content.checks.clearview.site-unread.title';
    return t.has(key) ? t(key) : findCheck(id)?.[part];
  };
  return { title: text('title') ?? id, why: text('why') ?? '', fix: text('fix') ?? '' };
}

export const adviceOn = (finding: Description, words: Words) =>
  reportOfSource(finding.source)?.advise(finding, words) ?? wordCheck(finding.check_id, words);

export function wordFinding(finding: Description, words: Words) {
  const word = finding.source === 'clearview' ? wordSightFinding : reportOfSource(finding.source)?.wordFinding;
  return word?.(finding, words) ?? { name: finding.subject, summary: finding.summary };
}
