import type { Cut, Place, ReportContent } from '../../content/report-content';
import type { Words } from '../../words';
import { type Content, html } from '../markup';
import { cutNote, emptyNote, type Mark, table, twoLines } from '../parts';

export function coverageSection({ coverage, spec }: ReportContent, words: Words): Content[] {
  const { t, number, dateTime } = words;
  const { lastReadAt, scansInPeriod, examined, unread, skipped, gaps } = coverage;
  const several = spec.scope !== 'one';
  const named = ({ customer, title }: Place) => [several && customer, title].filter(Boolean).join(' · ');
  const place = (row: Place, marks?: Mark[]) =>
    named(row) ? twoLines(named(row), row.address, marks) : twoLines(row.address, null, marks);

  function part<Row>(title: string, cut: Cut<Row>, headers: string[], cellsOf: (row: Row) => Content[]) {
    const columns = headers.map((header) => ({ header, width: 1 }));
    return (
      cut.total > 0 &&
      html`<h3>${title} (${number(cut.total)})</h3>${table(columns, cut.rows.map(cellsOf))}${cutNote(words, cut)}`
    );
  }

  const [site, why] = [t('html.columns.site'), t('html.columns.why')];
  return [
    lastReadAt
      ? html`<p>${t('html.coverage.introduction', { scans: scansInPeriod, date: dateTime(lastReadAt) })}</p>`
      : emptyNote(t('html.nothingRead')),
    part(t('html.coverage.unread'), unread, [site, why], (row) => [
      place(row, [{ text: t(`html.coverage.${row.extent}`), tone: 'warning' }]),
      row.reason,
    ]),
    part(t('html.coverage.gaps'), gaps, [t('html.columns.customer'), why], (row) => [row.customer, row.text]),
    part(t('html.coverage.skipped'), skipped, [site, why], (row) => [place(row), row.reason]),
    part(t('html.coverage.examined'), examined, [site, t('html.columns.address')], (row) => [
      named(row) || '–',
      row.address,
    ]),
  ];
}
