import { diallable, websiteUrl } from '@/server/branding/contacts';
import { substitute } from './placeholders';
import type { TemplateValues } from './template-values';

/** Escaping for HTML does not make a value safe in a style or an address. These do. */

/** Enough for a colour, a number or a word, and too little to end a declaration or call a function. */
export const fillInCss = (css: string, values: TemplateValues) =>
  substitute(css, (name) => values[name].replace(/[^\p{L}\p{N} #%.,-]/gu, ''));

/** Only the provider's own website can be a whole address. Any other value is one part of it. */
export function fillInAddress(address: string, values: TemplateValues) {
  const written = address.trim().replace(/^https?:\/\/(?=\{company_website\})/i, '');
  return substitute(written, (name, at) => {
    if (name === 'company_website' && at === 0) return websiteUrl(values[name]);
    if (name === 'company_phone' && /^tel:/i.test(written)) return diallable(values[name]);
    const part = encodeURIComponent(values[name].toWellFormed());
    return name === 'company_email' ? part.replace('%40', '@') : part;
  });
}
