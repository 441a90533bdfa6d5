import { fileNamePart } from '@/server/file-names';
import type { ReportContent } from '../content/report-content';
import type { ReportFormat } from '../vocabulary';

export function fileNameOf({ spec, audience, coverage }: ReportContent, format: ReportFormat) {
  const { firstDay, lastDay } = spec.period;
  const days = lastDay > firstDay ? [firstDay, lastDay] : [firstDay];
  // A CSV file has no place to say what could not be read.
  const incomplete = format === 'csv' && (!coverage.lastReadAt || coverage.unread.total + coverage.gaps.total > 0);
  const parts = [fileNamePart(audience), fileNamePart(spec.name), ...days, ...(incomplete ? ['incomplete'] : [])];
  return `${parts.join('_')}.${format}`;
}
