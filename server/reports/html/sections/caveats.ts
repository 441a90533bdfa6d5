import type { ReportContent } from '../../content/report-content';
import type { Words } from '../../words';

const neverRead = ({ customers }: ReportContent) => customers.rows.filter(({ everRead }) => !everRead).length;

/** How much was seen, which decides what having nothing to show means. */
export function sightOf(content: ReportContent) {
  const { lastReadAt, examined, unread, gaps, selectedOnly } = content.coverage;
  if (!lastReadAt) return 'none';
  return unread.total + gaps.total + neverRead(content) > 0 || examined.total === 0 || selectedOnly ? 'part' : 'whole';
}

/** These stand above all sections, so that no choice of sections can pass for a clean result. */
export function caveatsOf(content: ReportContent, { t, dateTime }: Words) {
  const { period, asOf } = content.spec;
  const { lastReadAt, scansInPeriod, examined, unread, gaps, selectedOnly } = content.coverage;
  const unscanned = lastReadAt !== null && scansInPeriod === 0 && !period.empty;
  return [
    period.empty && t('html.caveats.emptyPeriod'),
    !period.empty && asOf < period.end && t('html.caveats.periodNotOver'),
    !lastReadAt && t('html.caveats.neverRead'),
    unscanned && t('html.caveats.noScan', { date: dateTime(lastReadAt) }),
    lastReadAt !== null && neverRead(content) > 0 && t('html.caveats.customersNeverRead'),
    lastReadAt !== null && examined.total + unread.total === 0 && t('html.caveats.noSites'),
    unread.total > 0 && t('html.caveats.unread', { count: unread.total }),
    gaps.total > 0 && t('html.caveats.gaps', { count: gaps.total }),
    selectedOnly && t('html.caveats.selectedOnly'),
  ];
}
