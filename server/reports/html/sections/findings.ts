import type { Cut, ReportContent, ReportedFinding } from '../../content/report-content';
import type { Words } from '../../words';
import { type Content, html } from '../markup';
import { cutNote, emptyNote, severityBadge, table, twoLines } from '../parts';
import { sightOf } from './caveats';
import { notFixed } from './summary';

function noneOpen(content: ReportContent, { t }: Words) {
  const texts = {
    none: t('html.nothingRead'),
    part: t('html.summary.noneOpenInPart'),
    whole: t('html.summary.noneOpen'),
  };
  return emptyNote(texts[sightOf(content)]);
}

function describe(finding: ReportedFinding, { spec }: ReportContent, { t }: Words) {
  const { customer, name, place, subject, summary, rechecked } = finding;
  const marks = rechecked ? [] : [{ text: t('html.marks.stale'), tone: 'warning' as const }];
  const where = [spec.scope !== 'one' && customer, place].filter(Boolean).join(' · ');
  return html`${twoLines(name, null, marks)} <bdi class="quiet">${where}</bdi>
    <p>${summary}</p>${subject !== name && html`<small>${subject}</small>`}`;
}

/** Findings with the same advice share it. */
export function urgentSection(content: ReportContent, words: Words): Content[] {
  const { t, date } = words;
  const { urgent } = content;
  if (urgent.total === 0) return [noneOpen(content, words)];
  const groups = Map.groupBy(urgent.rows, ({ title, why, fix }) => JSON.stringify([title, why, fix]));
  const item = (finding: ReportedFinding) => html`<li>${severityBadge(words, finding.severity)}
    <div>${describe(finding, content, words)}<small>${t('html.findings.since', { date: date(finding.openedAt) })}</small></div>
  </li>`;
  const cards = [...groups.values()].map(
    ([first, ...others]) =>
      first &&
      html`<article class="card">
        <h3>${first.title}</h3>
        <dl>
          <div><dt>${t('html.findings.why')}</dt><dd>${first.why}</dd></div>
          <div><dt>${t('html.findings.fix')}</dt><dd>${first.fix}</dd></div>
        </dl>
        <ul>${[first, ...others].map(item)}</ul>
      </article>`,
  );
  return [cards, cutNote(words, urgent, 'findings')];
}

/** `more` has a header, a width and a cell for each further column. */
function findingsTable<Row extends ReportedFinding>(
  findings: Cut<Row>,
  content: ReportContent,
  words: Words,
  more: { header: string; width: number; cell: (row: Row) => Content }[],
  findingHeader = words.t('html.columns.finding'),
) {
  const columns = [
    { header: words.t('html.columns.severity'), width: 1.4 },
    { header: findingHeader, width: 6 },
    ...more,
  ];
  const rows = findings.rows.map((row) => [
    severityBadge(words, row.severity),
    describe(row, content, words),
    ...more.map(({ cell }) => cell(row)),
  ]);
  return [table(columns, rows), cutNote(words, findings, 'findings')];
}

export function fixedSection(content: ReportContent, words: Words): Content[] {
  const { t, date } = words;
  return [
    content.fixed.total === 0 && emptyNote(t('html.findings.noneFixed')),
    findingsTable(
      content.fixed,
      content,
      words,
      [{ header: t('html.columns.fixed'), width: 3, cell: ({ fixedAt, how }) => twoLines(date(fixedAt), how) }],
      t('html.columns.findingFixed'),
    ),
    notFixed(content, words),
  ];
}

export function acceptedSection(content: ReportContent, words: Words): Content[] {
  const { t, date } = words;
  return [
    content.accepted.total === 0 && emptyNote(t('html.findings.noneAccepted')),
    findingsTable(content.accepted, content, words, [
      { header: t('html.columns.acceptedBy'), width: 3, cell: (row) => twoLines(row.acceptedBy, row.reason) },
      { header: t('html.columns.until'), width: 1.6, cell: ({ until }) => date(until) },
    ]),
  ];
}

export function appendixSection(content: ReportContent, words: Words): Content[] {
  const { t, date } = words;
  if (content.open.total === 0) return [noneOpen(content, words)];
  return [
    html`<p>${t('html.findings.appendix')}</p>`,
    findingsTable(content.open, content, words, [
      { header: t('html.columns.check'), width: 2.6, cell: ({ title }) => title },
      { header: t('html.columns.since'), width: 1.6, cell: ({ openedAt }) => date(openedAt) },
    ]),
  ];
}
