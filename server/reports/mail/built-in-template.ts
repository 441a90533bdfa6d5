import { html } from '@/server/branding/html';
import { LAYOUT_TABLE, MAIL_FONT, mailFrame } from '@/server/branding/mail-frame';
import type { Language } from '@/server/i18n/languages';
import { wordsIn } from '../words';
import type { Placeholder } from './placeholders';

const slot = (name: Placeholder) => `{${name}}`;

const paragraph = (text: string) => html`  <p style="margin:0 0 16px">${text}</p>`;

const figure = (name: Placeholder, label: string) => html`
    <td width="33%" align="center" valign="top" style="padding:18px 4px;${MAIL_FONT};color:#18191d">
      <div style="font-size:28px;line-height:34px;font-weight:600">${slot(name)}</div>
      <div style="font-size:13px;line-height:18px;color:#61636e">${label}</div>
    </td>`;

/** A template like any other, so that a provider can start from it. */
export function builtInTemplate(language: Language) {
  const { t } = wordsIn(language, 'UTC');
  const body = html`${paragraph(t('mail.greeting'))}
${paragraph(t('mail.introduction', { customer: slot('customer_name') }))}
  <p style="margin:0 0 20px;font-weight:600">${slot('summary')}</p>

  <table ${LAYOUT_TABLE} width="100%" bgcolor="#f7f7f8" style="border-radius:8px"><tr>${[
    figure('open_findings', t('mail.figures.open')),
    figure('new_findings', t('mail.figures.new')),
    figure('resolved_findings', t('mail.figures.fixed')),
  ]}
  </tr></table>

  <h2 style="margin:24px 0 4px;font-size:15px;line-height:23px;font-weight:600">${t('common.sections.coverage')}</h2>
${paragraph(slot('coverage_note'))}
${paragraph(slot('attachment_note'))}
${paragraph(t('mail.questions'))}
  <p style="margin:0">${t('mail.regards')}<br>${slot('company_name')}</p>`;

  return mailFrame({
    companyName: slot('company_name'),
    colour: slot('brand_colour'),
    textColour: slot('brand_text_colour'),
    logo: html`<img src="${slot('logo_base64')}" alt="" style="display:block">`,
    title: slot('report_name'),
    subtitle: slot('period'),
    body,
    contactDetails: slot('contact_details'),
    footerText: slot('footer_text'),
  }).toString();
}
