import type { Transaction } from '@/db/connect';
import { loadBrand } from '../branding/brand';
import { brandedMail, type Html, html } from '../branding/branded-mail';
import { LAYOUT_TABLE } from '../branding/mail-frame';
import type { Letter } from '../mail/letter';
import { queueMail } from '../mail/queue-mail';

interface Detail {
  label: string;
  value: string;
}

/** A short mail that leads to one page of the portal. */
interface Notice extends Pick<Letter, 'purpose' | 'tenantProfileId' | 'to' | 'subject'> {
  heading: string;
  paragraphs: (string | false)[];
  /** Stands between the paragraphs and the small print. */
  inset?: Html;
  notes: string[];
  action: { label: string; url: string };
}

export const SMALL_PRINT = 'font-size:13px;line-height:19px;color:#61636e';

export const detailsTable = (details: Detail[]) =>
  html`<table ${LAYOUT_TABLE} width="100%" bgcolor="#f6f6f8" style="margin:0 0 16px;padding:10px 14px;border-radius:6px">
${details.map(
  ({ label, value }) => html`<tr>
<td valign="top" style="padding:3px 12px 3px 0;${SMALL_PRINT}">${label}</td>
<td style="padding:3px 0;font-size:13px;line-height:19px">${value}</td>
</tr>`,
)}</table>`;

/** Puts it in the outbox in the provider's look, and returns the mail's id. */
export async function queueNotice(trx: Transaction, notice: Notice) {
  const { heading, paragraphs, inset, notes, action, ...envelope } = notice;
  const bodyHtml = html`${paragraphs.map((text) => text && html`<p style="margin:0 0 14px">${text}</p>`)}
${inset}
${notes.map((text) => html`<p style="margin:0 0 8px;${SMALL_PRINT}">${text}</p>`)}`;
  return queueMail(trx, { ...envelope, ...brandedMail(await loadBrand(trx), { title: heading, bodyHtml, action }) });
}
