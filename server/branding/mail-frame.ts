import type { Language } from '../i18n/languages';
import { contactsOf } from './contacts';
import { type Html, html } from './html';

/** The look of Clearview's own mails: tables and inline styles, which is all that Outlook for Windows draws. */

export const MAIL_FONT = 'font-family:Segoe UI,Helvetica,Arial,sans-serif';
export const LAYOUT_TABLE = html`role="presentation" cellpadding="0" cellspacing="0" border="0"`;

interface Frame {
  companyName: string;
  colour: string;
  textColour: string;
  logo: Html | null;
  title: string;
  subtitle?: string;
  body: Html;
  contactDetails: Html | string;
  footerText: Html | string;
}

// The two empty cells centre a column of 600 pixels that still shrinks on a phone. Outlook knows no max-width.
export const mailFrame = (frame: Frame) => html`<table ${LAYOUT_TABLE} width="100%" bgcolor="#ffffff">
<tr><td></td><td width="600" style="padding:24px 12px">
<table ${LAYOUT_TABLE} width="100%" style="table-layout:fixed;overflow-wrap:break-word">
<tr><td style="padding:0 0 20px">${frame.logo}</td></tr>

<tr><td bgcolor="${frame.colour}" style="padding:28px;border-radius:10px 10px 0 0;${MAIL_FONT};color:${frame.textColour}">
  <p style="margin:0 0 6px;font-size:13px;line-height:18px;font-weight:600">${frame.companyName}</p>
  <h1 style="margin:0;font-size:24px;line-height:30px;font-weight:600;color:${frame.textColour}">${frame.title}</h1>
  ${frame.subtitle && html`<p style="margin:6px 0 0;font-size:15px;line-height:22px">${frame.subtitle}</p>`}
</td></tr>

<tr><td style="padding:28px;border:1px solid #e6e6ea;border-radius:0 0 10px 10px;${MAIL_FONT};font-size:15px;line-height:23px;color:#18191d">
${frame.body}
</td></tr>

<tr><td style="padding:20px 28px 0;${MAIL_FONT};font-size:12px;line-height:19px;color:#61636e">
  <div style="font-weight:600">${frame.companyName}</div>
  <div>${frame.contactDetails}</div>
  <div>${frame.footerText}</div>
</td></tr>
</table>
</td><td></td></tr>
</table>`;

export const contactLinks = (brand: Parameters<typeof contactsOf>[0]) =>
  html`${contactsOf(brand).map(
    ({ label, url }, index) => html`${index > 0 && ' · '}<a href="${url}" style="color:inherit">${label}</a>`,
  )}`;

export const mailDocument = (language: Language, body: Html, head?: Html) =>
  html`<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">${head}</head>
<body>${body}</body>
</html>`.toString();
