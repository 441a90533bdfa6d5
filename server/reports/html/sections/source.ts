import type { SourceCell, SourceSection } from '../../content/report-content';
import type { Words } from '../../words';
import { type Content, html } from '../markup';
import { cutNote, emptyNote, severityBadge, table, tiles } from '../parts';

export function sourceSection({ introduction, figures, tables }: SourceSection, words: Words): Content[] {
  function cell(value: SourceCell) {
    if (typeof value === 'object') return severityBadge(words, value.severity);
    return typeof value === 'number' ? words.number(value) : value;
  }
  return [
    html`<p>${introduction}</p>`,
    figures.length > 0 &&
      tiles(
        figures.map(({ label, value, severity }) => ({
          label,
          value: words.number(value),
          note: severity && severityBadge(words, severity),
        })),
      ),
    tables.map((each) => [
      html`<h3>${each.title}</h3>`,
      each.total === 0 && emptyNote(each.whenEmpty),
      table(
        each.columns,
        each.rows.map((row) => row.map(cell)),
      ),
      cutNote(words, each),
    ]),
  ];
}
