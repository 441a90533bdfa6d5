import { fileNamePart } from '@/server/file-names';
import type { ReportContent } from '../content/report-content';
import { isWholePicture } from '../content/shortfalls';
import type { ReportFormat } from '../vocabulary';

export function fileNameOf(content: ReportContent, format: ReportFormat) {
  const { spec, audience } = content;
  const { firstDay, lastDay } = spec.period;
  const days = lastDay > firstDay ? [firstDay, lastDay] : [firstDay];
  // A CSV file has no place to say what could not be read.
  const incomplete = format === 'csv' && !isWholePicture(content);
  const parts = [fileNamePart(audience), fileNamePart(spec.name), ...days, ...(incomplete ? ['incomplete'] : [])];
  return `${parts.join('_')}.${format}`;
}
