import type { Risk } from '@/server/scans/vocabulary';
import type { Cut } from '../content/report-content';
import type { Words } from '../words';
import { type Content, html } from './markup';

/** A short remark beside a name. */
export interface Mark {
  text: string;
  tone?: 'warning' | 'external';
}

export interface Column {
  header: string;
  /** A share of the table's. */
  width: number;
  numeric?: boolean;
}

export const severityBadge = ({ t }: Words, severity: Risk, count?: string) =>
  html`<span class="badge ${severity}">${t(`common.severity.${severity}`)}${count && html` <b>${count}</b>`}</span>`;

export const markBadges = (marks: Mark[] = []) =>
  marks.map(({ text, tone }) => html` <span class="mark ${tone}">${text}</span>`);

/** A name with a quieter line under it. */
export const twoLines = (first: string, second: Content, marks?: Mark[]) =>
  html`<bdi class="name">${first}</bdi>${markBadges(marks)}${second && html`<small>${second}</small>`}`;

export const emptyNote = (text: string) => html`<p class="empty">${text}</p>`;

export const notice = (sentences: (string | false)[]) =>
  sentences.some(Boolean) &&
  html`<div class="notice" role="note">${sentences.map((text) => text && html`<p>${text}</p>`)}</div>`;

export const tiles = (all: { label: Content; value: string; note?: Content }[]) =>
  html`<dl class="tiles">${all.map(
    ({ label, value, note }) =>
      html`<div><dt>${label}</dt><dd>${value}${note && html`<small>${note}</small>`}</dd></div>`,
  )}</dl>`;

export const cutNote = ({ t }: Words, { rows, total }: Cut<unknown>, more: 'rows' | 'findings' = 'rows') =>
  total > rows.length &&
  html`<p class="cut">${t(`html.cut.${more}`, { shown: rows.length, total, left: total - rows.length })}</p>`;

export function tableStart(columns: Column[]) {
  const whole = columns.reduce((total, { width }) => total + width, 0);
  const headers = columns.map(
    ({ header, width, numeric }) =>
      html`<th scope="col" width="${((100 * width) / whole).toFixed(1)}%"${numeric && html` class="number"`}>${header}</th>`,
  );
  return html`<table><thead><tr>${headers}</tr></thead><tbody>`;
}

export const TABLE_END = html`</tbody></table>`;

/** On a phone the cells are stacked, each under its own label. */
export const tableRow = (columns: Column[], cells: Content[]) =>
  html`<tr>${columns.map(
    ({ header, numeric }, index) =>
      html`<td data-label="${header}"${numeric && html` class="number"`}><div>${cells[index]}</div></td>`,
  )}</tr>`;

export const table = (columns: Column[], rows: Content[][]) =>
  rows.length > 0 &&
  html`<div class="card">${tableStart(columns)}${rows.map((cells) => tableRow(columns, cells))}${TABLE_END}</div>`;
