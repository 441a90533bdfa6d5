import type { Attachment } from '../mail/letter';
import type { Brand, Logo } from './brand';
import { readableOnWhite, textOn } from './colour';
import { type Html, html } from './html';
import { contactLinks, LAYOUT_TABLE, MAIL_FONT, mailDocument, mailFrame } from './mail-frame';
import { LOGO_SOURCE, logoAttachment, logoSize } from './mail-logo';

export { type Html, html };

interface Action {
  label: string;
  url: string;
}

function logoImage(logo: Logo) {
  const { width, height } = logoSize(logo);
  return html`<img src="${LOGO_SOURCE}" alt="" width="${width}" height="${height}" style="display:block">`;
}

/** With its address spelt out, for those who look before they click. */
const button = ({ label, url }: Action, colour: string) => html`<table ${LAYOUT_TABLE} style="margin-top:20px"><tr>
<td bgcolor="${colour}" style="padding:11px 20px;border-radius:6px;${MAIL_FONT};font-size:15px;font-weight:600">
<a href="${url}" style="color:#ffffff;text-decoration:none">${label}</a>
</td></tr></table>
<p style="margin:16px 0 0;font-size:12px;line-height:18px;color:#61636e;word-break:break-all">${url}</p>`;

/** A mail in the provider's look. Write `bodyHtml` with the `html` tag, which escapes its values. */
export function brandedMail(
  brand: Brand,
  { title, bodyHtml, action }: { title: string; bodyHtml: Html; action?: Action },
): { html: string; attachments: Attachment[] } {
  const frame = mailFrame({
    ...brand,
    textColour: textOn(brand.colour),
    logo: brand.logo && logoImage(brand.logo),
    title,
    body: html`${bodyHtml}${action && button(action, readableOnWhite(brand.colour))}`,
    contactDetails: contactLinks(brand),
  });
  return { html: mailDocument('en', frame), attachments: brand.logo ? [logoAttachment(brand.logo)] : [] };
}
