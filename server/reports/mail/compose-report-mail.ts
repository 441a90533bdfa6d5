import type { Database } from '@/db/connect';
import type { Brand } from '@/server/branding/brand';
import { html } from '@/server/branding/html';
import { contactLinks, MAIL_FONT, mailDocument } from '@/server/branding/mail-frame';
import { logoAttachment } from '@/server/branding/mail-logo';
import type { Language } from '@/server/i18n/languages';
import type { Letter } from '@/server/mail/letter';
import { wordsIn } from '../words';
import { builtInTemplate } from './built-in-template';
import { renderTemplate } from './render-template';
import { type MailContent, templateValues } from './template-values';

/** The report's own, else the installation's, else the built-in one. */
export async function chooseTemplate(db: Database, own: string | null, language: Language) {
  if (own?.trim()) return { source: 'own', template: own } as const;
  const saved = await db.selectFrom('installation').select('default_mail_template').executeTakeFirstOrThrow();
  if (saved.default_mail_template) return { source: 'default', template: saved.default_mail_template } as const;
  return { source: 'built_in', template: builtInTemplate(language) } as const;
}

/** With a `link`, it is the mail that goes without the PDF. */
export function writeMail(template: string, content: MailContent, brand: Brand, link?: string) {
  const { language, period } = content.spec;
  const { t } = wordsIn(language, period.timeZone);
  const values = templateValues(content, brand, link);
  const linkNote = link ? html`${values.attachment_note} <a href="${link}">${t('mail.download')}</a>` : undefined;
  const markup = { contact_details: contactLinks(brand), attachment_note: linkNote };
  const { head, body, showsLogo, removals } = renderTemplate(template, { values, markup, logo: brand.logo });

  const notice =
    linkNote &&
    !body.markup.includes(linkNote.markup) &&
    html`<p style="padding:12px 16px;background-color:#fef9e8;${MAIL_FONT};font-size:15px;color:#18191d">${linkNote}</p>`;
  return {
    subject: t('mail.subject', { report: values.report_name, customer: values.customer_name, period: values.period }),
    html: mailDocument(language, html`${notice}${body}`, head),
    attachments: showsLogo && brand.logo ? [logoAttachment(brand.logo)] : [],
    removals,
  };
}

interface ReportMail {
  content: MailContent;
  brand: Brand;
  /** The report's own. */
  template: string | null;
  /** The PDF's address in the portal. */
  link: string;
}

/** All of a report's mail but its recipients and the PDF. */
export async function composeReportMail(
  db: Database,
  { content, brand, template: own, link }: ReportMail,
): Promise<Pick<Letter, 'subject' | 'html' | 'htmlWithLink' | 'attachments'>> {
  const { template } = await chooseTemplate(db, own, content.spec.language);
  const { removals: _, ...mail } = writeMail(template, content, brand);
  return { ...mail, htmlWithLink: writeMail(template, content, brand, link).html };
}
