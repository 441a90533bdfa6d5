import { sum } from '@/server/collections';
import type { Risk } from '@/server/scans/vocabulary';
import type { Figures, ReportContent } from '../content/report-content';
import type { Words } from '../words';

const LONGEST_QUOTED_GAP = 200;

const openCount = ({ open }: Figures) => sum(Object.values(open));

export const isUrgent = (severity: Risk) => severity === 'critical' || severity === 'high';

export const neverRead = ({ coverage }: ReportContent) => coverage.lastReadAt === null;

/** Each way in which the report falls short of the whole picture. Only a report with none may sound clean. */
export function caveatsOf({ spec, coverage, customers }: ReportContent, { t, dateTime }: Words): string[] {
  const { lastReadAt, scansInPeriod, examined, unread, gaps, selectedOnly } = coverage;
  const unscanned = customers.rows.filter(({ everRead }) => !everRead).length;
  const more = String(customers.total > customers.rows.length);
  const [gap] = gaps.rows;
  const quotable = spec.scope === 'one' && gaps.total === 1 && gap && gap.text.length <= LONGEST_QUOTED_GAP;
  const ofWhatWasRead = lastReadAt
    ? [
        unscanned > 0 && t('pdf.caveats.unscannedCustomers', { count: unscanned, more }),
        scansInPeriod === 0 && !spec.period.empty && t('pdf.caveats.noScan', { time: dateTime(lastReadAt) }),
        examined.total + unread.total === 0 && t('pdf.caveats.noSites'),
      ]
    : [t('pdf.caveats.neverRead')];
  return [
    ...ofWhatWasRead,
    unread.total > 0 && t('pdf.caveats.unread', { count: unread.total }),
    lastReadAt && gaps.total > 0 && (quotable ? gap.text : t('pdf.caveats.gaps', { count: gaps.total })),
    selectedOnly && t('pdf.caveats.selectedOnly'),
  ].filter((caveat) => typeof caveat === 'string');
}

export function headlineOf(content: ReportContent, words: Words) {
  const { t } = words;
  const { open, accepted } = content.figures;
  const partial = String(caveatsOf(content, words).length > 0);
  if (neverRead(content)) return t('pdf.verdict.neverRead');
  if (open.critical > 0) return t('pdf.verdict.critical', { count: open.critical });
  if (open.high > 0) return t('pdf.verdict.high', { count: open.high });
  if (openCount(content.figures) > 0) return t('pdf.verdict.minor', { partial });
  return t(accepted > 0 ? 'pdf.verdict.onlyAccepted' : 'pdf.verdict.none', { partial });
}

/** For a period that is empty or not over. */
export function periodNoteOf({ spec: { period, asOf } }: ReportContent, { t, dateTime }: Words) {
  if (period.empty) return t('pdf.period.empty');
  return asOf < period.end ? t('pdf.period.notOver', { time: dateTime(asOf) }) : null;
}

/** The figures in plain words. */
export function storyOf(content: ReportContent, words: Words) {
  const { t, day } = words;
  const { spec, figures, before, coverage } = content;
  const count = openCount(figures);
  if (neverRead(content)) return t('pdf.story.neverRead', { count });

  const state =
    spec.asOf < spec.period.end
      ? t('pdf.story.openAt', { count })
      : t('pdf.story.openAtEnd', { count, day: day(spec.period.lastDay) });
  if (spec.period.empty) return state;

  const { opened, fixed, swallowed, noLongerChecked } = figures;
  const change = before && count - openCount(before.figures);
  const clean = count === 0 && caveatsOf(content, words).length === 0;
  return [
    clean && t('pdf.story.allRead', { count: coverage.examined.total }),
    state,
    change === null && t('pdf.story.nothingBefore'),
    change === 0 && t('pdf.story.same'),
    change && t(change > 0 ? 'pdf.story.more' : 'pdf.story.fewer', { count: Math.abs(change) }),
    t('pdf.story.movement', { opened, fixed }),
    swallowed + noLongerChecked > 0 && t('pdf.story.closedUnfixed', { count: swallowed + noLongerChecked }),
  ]
    .filter(Boolean)
    .join(' ');
}
