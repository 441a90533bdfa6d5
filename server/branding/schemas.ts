import { z } from 'zod';
import { mailAddress } from '../mail/addresses';
import { count, line, name } from '../schemas';
import { parseColour } from './colour';
import { diallable, websiteUrl } from './contacts';
import { MAX_LENGTHS, MAX_LOGO_KB } from './limits';

function isWebsite(website: string) {
  const url = URL.parse(websiteUrl(website));
  return url !== null && /[^.]\.[^.]/.test(url.hostname) && !url.username && !/[\s<>"\\]/.test(website);
}

/** A text that may be left out, by sending it empty or as null. */
const optionalText = (text: z.ZodType<string, string>) => text.nullable().transform((value) => value ?? '');

const emptyOr = (maxLength: number, isValid: (text: string) => boolean, error: string) =>
  optionalText(line(maxLength).refine((text) => !text || isValid(text), { error }));

export const brandingFields = {
  company_name: name.meta({ description: 'The same value as provider_name in the general settings.' }),
  colour: z
    .string()
    .transform(parseColour)
    .pipe(z.string({ error: 'This must be a colour such as #0f766e, of three or six digits.' }))
    .meta({ description: 'Three or six hexadecimal digits, with or without a #.' }),
  phone: emptyOr(
    MAX_LENGTHS.phone,
    (phone) => /\d/.test(diallable(phone)),
    'This must be a phone number such as +31 20 123 4567.',
  ),
  email: emptyOr(
    MAX_LENGTHS.email,
    (email) => mailAddress.safeParse(email).success,
    'This must be a mail address such as name@example.com.',
  ),
  website: emptyOr(MAX_LENGTHS.website, isWebsite, 'This must be a web address such as www.example.com.'),
  footer_text: optionalText(
    z
      .string()
      .overwrite((text) => text.replace(/\s+/g, ' '))
      .pipe(line(MAX_LENGTHS.footer_text)),
  ),
};

export const logoUpload = z.strictObject({
  file: z
    .file({ error: 'Choose a PNG, JPEG or SVG file.' })
    .meta({ description: `PNG, JPEG or SVG, up to ${MAX_LOGO_KB} KB. Its name and declared type are ignored.` }),
});

const logoSchema = z
  .object({
    content_type: z.enum(['image/png', 'image/jpeg']),
    width: count,
    height: count,
    data_url: z.string().meta({ description: 'The picture as it is stored.' }),
  })
  .meta({ id: 'Logo' });

export const logoAnswer = z.object({ logo: logoSchema.nullable() });

export const brandingSchema = z
  .object({
    company_name: z.string(),
    colour: z.string(),
    phone: z.string(),
    email: z.string(),
    website: z.string(),
    footer_text: z.string(),
    logo: logoSchema.nullable(),
  })
  .meta({ id: 'Branding' });
