import { RISKS } from '@/server/scans/vocabulary';
import type { ReportContent, SeverityCounts } from '../../content/report-content';
import { totalOf } from '../../content/severity-counts';
import type { Words } from '../../words';
import { type Content, html } from '../markup';
import { cutNote, emptyNote, severityBadge, table, tiles, twoLines } from '../parts';
import { sightOf } from './caveats';
import { trendChart } from './trend';

export function summarySection(content: ReportContent, words: Words): Content[] {
  const { t, number } = words;
  const { figures, before, spec } = content;
  const [sight, open] = [sightOf(content), totalOf(figures.open)];
  // A row of zeros would read as a clean result.
  if (sight === 'none' && open === 0) return [emptyNote(t('html.nothingRead')), customersTable(content, words)];

  const verdict =
    open > 0
      ? t('html.summary.open', { count: open, serious: figures.open.critical + figures.open.high })
      : t(sight === 'whole' ? 'html.summary.noneOpen' : 'html.summary.noneOpenInPart');
  const change = (now: number, then: number) =>
    t(`html.change.${now === then ? 'same' : now > then ? 'more' : 'fewer'}`, { count: Math.abs(now - then) });
  const comparison = before
    ? t('html.summary.before', { period: words.period(before.period), count: totalOf(before.figures.open) })
    : t('html.summary.nothingBefore');
  const movement = (['opened', 'fixed'] as const).map((key) => ({
    label: t(`html.summary.${key}`),
    value: number(figures[key]),
    note: before !== null && t('html.change.before', { count: before.figures[key] }),
  }));

  return [
    html`<p class="lead">${verdict}</p>${!spec.period.empty && html`<p class="quiet">${comparison}</p>`}`,
    tiles(
      RISKS.map((risk) => ({
        label: severityBadge(words, risk),
        value: number(figures.open[risk]),
        note: before !== null && !spec.period.empty && change(figures.open[risk], before.figures.open[risk]),
      })),
    ),
    tiles([
      ...(spec.period.empty ? [] : movement),
      { label: t('common.sections.accepted'), value: number(figures.accepted) },
    ]),
    notFixed(content, words),
    trendChart(content, words),
    checksTable(content, words),
    customersTable(content, words),
  ];
}

/** Findings that ended without anything getting safer. */
export const notFixed = ({ figures }: ReportContent, { t }: Words) =>
  (['swallowed', 'noLongerChecked'] as const).map(
    (key) => figures[key] > 0 && html`<p>${t(`html.summary.${key}`, { count: figures[key] })}</p>`,
  );

const severityColumns = ({ t }: Words) =>
  RISKS.map((risk) => ({ header: t(`common.severity.${risk}`), width: 1.15, numeric: true }));

const severityCells = (open: SeverityCounts, { number }: Words) => RISKS.map((risk) => number(open[risk]));

const checksTable = ({ checks }: ReportContent, words: Words) =>
  table(
    [{ header: words.t('html.summary.byCheck'), width: 6 }, ...severityColumns(words)],
    checks.map(({ title, why, open }) => [twoLines(title, why), ...severityCells(open, words)]),
  );

function customersTable({ customers }: ReportContent, words: Words) {
  const { t, number } = words;
  const columns = [
    { header: t('html.columns.customer'), width: 5 },
    ...severityColumns(words),
    { header: t('html.summary.fixed'), width: 1.5, numeric: true },
  ];
  const rows = customers.rows.map(({ name, figures, examined, unread, everRead }) => {
    const doubt = everRead
      ? unread > 0 && t('html.customers.unread', { count: unread })
      : t('html.customers.neverRead');
    const marks = doubt ? [{ text: doubt, tone: 'warning' as const }] : [];
    const counts = [...severityCells(figures.open, words), number(figures.fixed)];
    return [
      twoLines(name, everRead && t('html.customers.examined', { count: examined }), marks),
      ...counts.map((count) => (everRead || count !== '0' ? count : '–')),
    ];
  });
  return [table(columns, rows), cutNote(words, customers)];
}
