import type { Risk } from '@/server/scans/vocabulary';
import type { ReportContent } from '../content/report-content';
import { totalOf } from '../content/severity-counts';
import { isWholePicture, shortfallsOf } from '../content/shortfalls';
import type { Words } from '../words';

const LONGEST_QUOTED_GAP = 200;

export const isUrgent = (severity: Risk) => severity === 'critical' || severity === 'high';

export const neverRead = ({ coverage }: ReportContent) => coverage.lastReadAt === null;

export function caveatsOf(content: ReportContent, { t, dateTime }: Words): string[] {
  const { spec, coverage, customers } = content;
  const { neverRead, customersNeverRead, noScanSince, noSites, unread, gaps, selectedOnly } = shortfallsOf(content);
  const more = String(customers.total > customers.rows.length);
  const [gap] = coverage.gaps.rows;
  const quotable = spec.scope === 'one' && gaps === 1 && gap && gap.text.length <= LONGEST_QUOTED_GAP;
  return [
    neverRead && t('pdf.caveats.neverRead'),
    customersNeverRead > 0 && t('pdf.caveats.unscannedCustomers', { count: customersNeverRead, more }),
    noScanSince && t('pdf.caveats.noScan', { time: dateTime(noScanSince) }),
    noSites && t('pdf.caveats.noSites'),
    unread > 0 && t('pdf.caveats.unread', { count: unread }),
    !neverRead && gaps > 0 && (quotable ? gap.text : t('pdf.caveats.gaps', { count: gaps })),
    selectedOnly && t('pdf.caveats.selectedOnly'),
  ].filter((caveat) => typeof caveat === 'string');
}

export function headlineOf(content: ReportContent, { t }: Words) {
  const { open, accepted } = content.figures;
  const partial = String(!isWholePicture(content));
  if (neverRead(content)) return t('pdf.verdict.neverRead');
  if (open.critical > 0) return t('pdf.verdict.critical', { count: open.critical });
  if (open.high > 0) return t('pdf.verdict.high', { count: open.high });
  if (totalOf(content.figures.open) > 0) return t('pdf.verdict.minor', { partial });
  return t(accepted > 0 ? 'pdf.verdict.onlyAccepted' : 'pdf.verdict.none', { partial });
}

/** For a period that is empty or not over. */
export function periodNoteOf({ spec: { period, asOf } }: ReportContent, { t, dateTime }: Words) {
  if (period.empty) return t('pdf.period.empty');
  return asOf < period.end ? t('pdf.period.notOver', { time: dateTime(asOf) }) : null;
}

/** The figures in plain words. */
export function storyOf(content: ReportContent, { t, day }: Words) {
  const { spec, figures, before, coverage } = content;
  const count = totalOf(figures.open);
  if (neverRead(content)) return t('pdf.story.neverRead', { count });

  const state =
    spec.asOf < spec.period.end
      ? t('pdf.story.openAt', { count })
      : t('pdf.story.openAtEnd', { count, day: day(spec.period.lastDay) });
  if (spec.period.empty) return state;

  const { opened, fixed, swallowed, noLongerChecked } = figures;
  const change = before && count - totalOf(before.figures.open);
  const clean = count === 0 && isWholePicture(content);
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
