import type { Transaction } from '@/db/connect';
import { html } from '@/server/branding/html';
import { queueNotice, SMALL_PRINT } from '@/server/notices/queue-notice';
import { noticeWords } from '@/server/notices/words';
import type { Alert } from './alert';
import { inWords } from './wording';

const COLOURS = { critical: '#b91c1c', high: '#b2430a', medium: '#855d00', low: '#17733f' };
const ROW = 'margin:0;padding:12px 0;border-top:1px solid #e6e6ea';

type Words = ReturnType<typeof inWords>;

const findingRow = ({ severity, label, title, summary, place, url }: Words['findings'][number]) =>
  html`<p style="${ROW};font-size:14px;line-height:21px">
<b style="color:${COLOURS[severity]}">${label}:</b> <a href="${url}" style="color:#18191d;font-weight:600">${title}</a><br>
${summary}<br>
<span style="${SMALL_PRINT}">${place}</span>
</p>`;

/** Returns the mail's id. */
export async function mailAlert(trx: Transaction, alert: Alert, destination: string, to: string[]) {
  const { t, provider } = await noticeWords(trx);
  const { headline, overview, findings, more, link } = inWords(alert);
  return queueNotice(trx, {
    purpose: 'alert',
    tenantProfileId: alert.customer?.id,
    to,
    // The worst severity leads, for mail rules and for a glance at the inbox.
    subject: alert.findings[0] ? t('alert.subject', { severity: alert.findings[0].severity, headline }) : headline,
    heading: headline,
    paragraphs: [alert.customer ? overview : t('alert.test')],
    inset: html`${findings.map(findingRow)}${more && html`<p style="${ROW}">${more}</p>`}`,
    notes: [t('alert.why', { provider, destination })],
    action: { label: link.text, url: link.url },
  });
}
