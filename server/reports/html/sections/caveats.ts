import type { ReportContent } from '../../content/report-content';
import { isWholePicture, shortfallsOf } from '../../content/shortfalls';
import type { Words } from '../../words';

/** How much was seen, which decides what having nothing to show means. */
export function sightOf(content: ReportContent) {
  if (shortfallsOf(content).neverRead) return 'none';
  return isWholePicture(content) ? 'whole' : 'part';
}

/** These stand above all sections, so that no choice of sections can pass for a clean result. */
export function caveatsOf(content: ReportContent, { t, dateTime }: Words) {
  const { period, asOf } = content.spec;
  const { neverRead, noScanSince, customersNeverRead, noSites, unread, gaps, selectedOnly } = shortfallsOf(content);
  return [
    period.empty && t('html.caveats.emptyPeriod'),
    !period.empty && asOf < period.end && t('html.caveats.periodNotOver'),
    neverRead && t('html.caveats.neverRead'),
    noScanSince !== null && t('html.caveats.noScan', { date: dateTime(noScanSince) }),
    customersNeverRead > 0 && t('html.caveats.customersNeverRead'),
    noSites && t('html.caveats.noSites'),
    unread > 0 && t('html.caveats.unread', { count: unread }),
    gaps > 0 && t('html.caveats.gaps', { count: gaps }),
    selectedOnly && t('html.caveats.selectedOnly'),
  ];
}
