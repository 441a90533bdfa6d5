import type { ReportSpec } from '../report-spec';
import type { Coverage } from './report-content';

/** The part of a report's content that tells how much was seen. */
export interface Sight {
  spec: Pick<ReportSpec, 'period'>;
  coverage: Pick<Coverage, 'lastReadAt' | 'scansInPeriod' | 'selectedOnly'> &
    Record<'examined' | 'unread' | 'gaps', { total: number }>;
  customers: { rows: { everRead: boolean }[] };
}

/** Each way in which a report can fall short of the whole picture. Every format words these for itself. */
export function shortfallsOf({ spec, coverage, customers }: Sight) {
  const { lastReadAt, scansInPeriod, examined, unread, gaps, selectedOnly } = coverage;
  const wasRead = lastReadAt !== null;
  return {
    neverRead: !wasRead,
    customersNeverRead: wasRead ? customers.rows.filter(({ everRead }) => !everRead).length : 0,
    noScanSince: scansInPeriod === 0 && !spec.period.empty ? lastReadAt : null,
    noSites: wasRead && examined.total + unread.total === 0,
    unread: unread.total,
    gaps: gaps.total,
    selectedOnly,
  };
}

/** Only such a report may sound clean. */
export const isWholePicture = (content: Sight) => !Object.values(shortfallsOf(content)).some(Boolean);
