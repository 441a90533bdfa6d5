import { RISKS } from '@/server/scans/vocabulary';
import type { ReportContent } from '../../content/report-content';
import { totalOf } from '../../content/severity-counts';
import type { Words } from '../../words';
import { html } from '../markup';
import { severityBadge } from '../parts';

const HEIGHT = 100;
const BAR = 0.76;
/** With fewer days, the bars keep the width that they would have with this many. */
const FEWEST_SLOTS = 14;

/** A round number at or above `most`, whose half is whole too. */
function topOfScale(most: number) {
  const step = 2 * 10 ** Math.max(0, Math.floor(Math.log10(most / 4)));
  return Math.max(step, Math.ceil(most / step) * step);
}

/** Stacked bars. The labels are outside the drawing, so that it can stretch and they stay legible. */
export function trendChart({ trend }: ReportContent, words: Words) {
  const { t, day, number } = words;
  const known = trend.flatMap(({ day, open }) => (open ? [{ day, total: totalOf(open) }] : []));
  const [first, last] = [known[0], known.at(-1)];
  const most = Math.max(...known.map(({ total }) => total));
  if (!first || !last || trend.length < 2 || most === 0) return null;
  const top = topOfScale(most);
  const width = BAR * Math.min(1, trend.length / FEWEST_SLOTS);

  const bars = trend.map(({ day: date, open }, index) => {
    if (!open) return null;
    let floor = HEIGHT;
    const part = (tone: string, count: number) => {
      const height = (HEIGHT * count) / top;
      floor -= height;
      const x = index + (1 - width) / 2;
      return html`<rect class="${tone}" x="${x.toFixed(2)}" y="${floor.toFixed(2)}" width="${width.toFixed(2)}" height="${height.toFixed(2)}"/>`;
    };
    const parts = RISKS.map((risk) => open[risk] > 0 && part(risk, open[risk]));
    return html`<g><title>${day(date)} · ${number(totalOf(open))}</title>${parts}</g>`;
  });

  const unreadDays = trend.length - known.length;
  const length = String(trend.length);
  const description = t('html.trend.description', {
    first: first.total,
    from: day(first.day),
    last: last.total,
    until: day(last.day),
  });
  return html`<figure class="card">
    <figcaption>
      <strong>${t('html.trend.title')}</strong>
      ${RISKS.map((risk) => severityBadge(words, risk))}
      ${unreadDays > 0 && html`<span class="mark">${t('html.trend.notRead')}</span>`}
    </figcaption>
    <div class="chart">
      <div class="scale" aria-hidden="true">${[top, top / 2, 0].map((value) => html`<span>${number(value)}</span>`)}</div>
      <svg role="img" aria-label="${description}" viewBox="0 0 ${length} 100" preserveAspectRatio="none">
        <rect class="unknown" width="${String(unreadDays)}" height="100"/>
        <path d="M0 0H${length}M0 50H${length}M0 100H${length}"/>${bars}
      </svg>
      <div class="days" aria-hidden="true">${[trend[0], trend.at(-1)].map((end) => end && html`<span>${day(end.day)}</span>`)}</div>
    </div>
  </figure>`;
}
