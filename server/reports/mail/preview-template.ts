import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { loadBrand } from '@/server/branding/brand';
import { brandTexts, dataUrlOf } from '@/server/branding/describe-brand';
import { MAX_LENGTHS } from '@/server/branding/limits';
import { LOGO_SOURCE } from '@/server/branding/mail-logo';
import { brandingFields } from '@/server/branding/schemas';
import { LANGUAGES } from '@/server/i18n/languages';
import { REMOVAL_KINDS } from './allowed-html';
import { chooseTemplate, writeMail } from './compose-report-mail';
import { sampleContent } from './sample-content';
import { mailTemplate } from './template-schema';

/** Half-typed values are shown as they are. Each is as harmless here as a saved one. */
const unsavedBranding = z
  .strictObject({
    company_name: z.string().max(MAX_LENGTHS.company_name),
    colour: brandingFields.colour,
    phone: z.string().max(MAX_LENGTHS.phone),
    email: z.string().max(MAX_LENGTHS.email),
    website: z.string().max(MAX_LENGTHS.website),
    footer_text: z.string().max(MAX_LENGTHS.footer_text),
  })
  .partial();

const removalSchema = z.object({ kind: z.enum(REMOVAL_KINDS), names: z.array(z.string()) });

export const previewMailTemplate = defineUseCase({
  access: 'reporter',
  input: z.strictObject({
    template: mailTemplate.nullable().default(null),
    language: z.enum(LANGUAGES).default('en'),
    branding: unsavedBranding.optional().meta({ description: 'Shown in place of the saved values.' }),
  }),
  output: z.object({
    subject: z.string(),
    html: z.string().meta({ description: 'As it is sent, except that the logo is a data: image.' }),
    source: z.enum(['own', 'default', 'built_in']),
    removals: z.array(removalSchema).meta({ description: 'What the template holds and the mail does not.' }),
  }),
  async run({ db }, { template: own, language, branding }) {
    const { time_zone } = await db.selectFrom('installation').select('time_zone').executeTakeFirstOrThrow();
    const saved = await loadBrand(db);
    const { company_name: companyName, footer_text: footerText, ...rest } = { ...brandTexts(saved), ...branding };
    const brand = { ...saved, ...rest, companyName, footerText };
    const { source, template } = await chooseTemplate(db, own, language);
    const { subject, html, removals } = writeMail(template, sampleContent(language, time_zone), brand);
    return { subject, html: saved.logo ? withEmbeddedLogo(html, dataUrlOf(saved.logo)) : html, source, removals };
  },
});

/** A browser knows no cid: addresses. Each copy is large, so a template that is all logos shows only its first ones. */
function withEmbeddedLogo(html: string, dataUrl: string) {
  let copies = 0;
  return html.replaceAll(`src="${LOGO_SOURCE}"`, (source) => (++copies <= 10 ? `src="${dataUrl}"` : source));
}
