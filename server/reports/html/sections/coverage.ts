import type { Cut, Place, ReportContent } from '../../content/report-content';
import type { ReportSpec } from '../../report-spec';
import type { Words } from '../../words';
import { type Content, html } from '../markup';
import { cutNote, emptyNote, type Mark, table, twoLines } from '../parts';

const nameOf = ({ scope }: ReportSpec, { customer, title }: Place) =>
  [scope !== 'one' && customer, title].filter(Boolean).join(' · ');

function placeCell(spec: ReportSpec, place: Place, marks?: Mark[]) {
  const name = nameOf(spec, place);
  return name ? twoLines(name, place.address, marks) : twoLines(place.address, null, marks);
}

function part<Row>(words: Words, title: string, cut: Cut<Row>, headers: string[], cellsOf: (row: Row) => Content[]) {
  const columns = headers.map((header, index) => ({ header, width: index === 0 ? 2 : 3 }));
  return (
    cut.total > 0 &&
    html`<h3>${title} (${words.number(cut.total)})</h3>${table(columns, cut.rows.map(cellsOf))}${cutNote(words, cut)}`
  );
}

export function unreadParts({ coverage: { unread, gaps }, spec }: ReportContent, words: Words): Content[] {
  const { t } = words;
  const why = t('html.columns.why');
  return [
    part(words, t('html.coverage.unread'), unread, [t('html.columns.site'), why], (row) => [
      placeCell(spec, row, [{ text: t(`html.coverage.${row.extent}`), tone: 'warning' }]),
      row.reason,
    ]),
    part(words, t('html.coverage.gaps'), gaps, [t('html.columns.customer'), why], (row) => [row.customer, row.text]),
  ];
}

export function coverageSection(content: ReportContent, words: Words): Content[] {
  const { t, dateTime } = words;
  const { spec } = content;
  const { lastReadAt, scansInPeriod, examined, skipped } = content.coverage;
  const site = t('html.columns.site');
  return [
    lastReadAt
      ? html`<p>${t('html.coverage.introduction', { scans: scansInPeriod, date: dateTime(lastReadAt) })}</p>`
      : emptyNote(t('html.nothingRead')),
    unreadParts(content, words),
    part(words, t('html.coverage.skipped'), skipped, [site, t('html.columns.why')], (row) => [
      placeCell(spec, row),
      row.reason,
    ]),
    part(words, t('html.coverage.examined'), examined, [site, t('html.columns.address')], (row) => [
      nameOf(spec, row) || '–',
      row.address,
    ]),
  ];
}
