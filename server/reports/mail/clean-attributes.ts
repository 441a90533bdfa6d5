import type { Attributes } from 'sanitize-html';
import type { Logo } from '@/server/branding/brand';
import { LOGO_SOURCE, logoSize } from '@/server/branding/mail-logo';
import { ALLOWED_ATTRIBUTES, LINK_SCHEMES, type RemovalKind } from './allowed-html';
import { cleanCss } from './clean-css';
import { fillInAddress, fillInCss } from './fill-in';
import { substitute } from './placeholders';
import type { TemplateValues } from './template-values';

export interface Filling {
  values: TemplateValues;
  logo: Logo | null;
  noteRemoval(kind: RemovalKind, name?: string): void;
}

const LOGO = /^\s*(?:data:image\/[\w+.-]+;base64,\s*)?\{logo_base64\}\s*$/i;

const schemeOf = (address: string) => URL.parse(address)?.protocol.slice(0, -1) ?? '';

export function cleanStyle(written: string, { values, noteRemoval }: Filling) {
  const { css, changed } = cleanCss(fillInCss(written, values));
  if (changed) noteRemoval(/url\(\s*["']?data:/i.test(written) ? 'embedded_image' : 'css');
  return css;
}

function cleanLink(written: string, { values, noteRemoval }: Filling) {
  const address = fillInAddress(written, values);
  if (LINK_SCHEMES.includes(schemeOf(address)) || address.startsWith('#')) return address;
  if (address) noteRemoval('link', written);
}

function cleanSource(written: string, { values, logo, noteRemoval }: Filling) {
  if (LOGO.test(written)) return logo ? LOGO_SOURCE : undefined;
  const address = fillInAddress(written, values);
  if (schemeOf(address) === 'https') return address;
  if (schemeOf(address) === 'data') noteRemoval('embedded_image');
  else noteRemoval('image', written);
}

function cleanAttribute(tag: string, name: string, written: string, filling: Filling) {
  if (tag === 'img' && name === 'src') return cleanSource(written, filling);
  if (written.includes('{logo_base64}')) filling.noteRemoval('misplaced_logo');
  if (tag === 'a' && name === 'href') return cleanLink(written, filling);
  if (name === 'style') return cleanStyle(written, filling);
  if (ALLOWED_ATTRIBUTES.includes(name)) return substitute(written, (placeholder) => filling.values[placeholder]);
  filling.noteRemoval('attribute', name);
}

/** The stored logo is large enough for print. Where a style sizes it, that wins in the programs that read styles. */
function withLogoSize(attributes: Attributes, logo: Logo): Attributes {
  if (attributes.width || attributes.height) return attributes;
  const { style = '' } = attributes;
  const isSized = /(?:^|[;\s]|max-)(?:width|height)\s*:/i.test(style);
  return { ...attributes, ...logoSize(logo), ...(isSized && { style: `width:auto;height:auto;${style}` }) };
}

/** Values go into attributes that have been parsed already, so no value can end one or begin another. */
export function cleanAttributes(tag: string, written: Attributes, filling: Filling): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(written)) {
    const clean = cleanAttribute(tag, name, value, filling);
    if (clean !== undefined) attributes[name] = clean;
  }
  if (attributes.src !== LOGO_SOURCE || !filling.logo) return attributes;
  return withLogoSize({ alt: filling.values.company_name, ...attributes }, filling.logo);
}
