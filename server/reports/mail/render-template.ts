import sanitizeHtml, { type Attributes } from 'sanitize-html';
import type { Logo } from '@/server/branding/brand';
import { Html, html } from '@/server/branding/html';
import { LOGO_SOURCE } from '@/server/branding/mail-logo';
import {
  ALLOWED_ATTRIBUTES,
  ALLOWED_TAGS,
  DOCUMENT_TAGS,
  LINK_SCHEMES,
  type RemovalKind,
  TAGS_WITHOUT_TEXT,
} from './allowed-html';
import { cleanAttributes, cleanStyle, type Filling } from './clean-attributes';
import { type Placeholder, substitute } from './placeholders';
import type { TemplateValues } from './template-values';

const MAX_NAME_LENGTH = 60;
/** A comment is matched too, so that a style sheet inside it, meant for Outlook alone, is passed over. */
const STYLE_SHEET = /<!--.*?(?:-->|$)|<style\b[^<>]*>(.*?)(?:<\/style|$)/gis;

interface Fillers {
  values: TemplateValues;
  /** Takes a value's place between tags, where it can hold links. */
  markup?: Partial<Record<Placeholder, Html>>;
  logo: Logo | null;
}

const asHtml = (template: string) => (/<[a-z!]/i.test(template) ? template : template.replace(/\r?\n/g, '<br>'));

/** Mail programs drop the body's own tag, and its looks with it. */
const bodyAsDiv = ({ bgcolor, style = '', class: className = '' }: Attributes) => ({
  class: className,
  style: bgcolor ? `background-color:${bgcolor};${style}` : style,
});

/** Sanitises a template while it fills it in, and tells what it had to take out. */
export function renderTemplate(template: string, { values, markup, logo }: Fillers) {
  const removed = new Map<RemovalKind, Set<string>>();
  const noteRemoval = (kind: RemovalKind, name?: string) => {
    const names = removed.get(kind) ?? new Set();
    removed.set(kind, name ? names.add(name.slice(0, MAX_NAME_LENGTH).toWellFormed()) : names);
  };
  const filling: Filling = { values, logo, noteRemoval };
  let showsLogo = false;

  const body = sanitizeHtml(asHtml(template), {
    allowedTags: ALLOWED_TAGS,
    nonTextTags: TAGS_WITHOUT_TEXT,
    allowedAttributes: { '*': ALLOWED_ATTRIBUTES, a: ['href'], img: ['src'] },
    allowedSchemes: LINK_SCHEMES,
    allowedSchemesByTag: { img: ['https', 'cid'] },
    selfClosing: ['br', 'col', 'hr', 'img', 'wbr'],
    parseStyleAttributes: false,
    transformTags: {
      '*'(tagName, written) {
        if (tagName === 'body') return { tagName: 'div', attribs: cleanAttributes('div', bodyAsDiv(written), filling) };
        if (ALLOWED_TAGS.includes(tagName)) return { tagName, attribs: cleanAttributes(tagName, written, filling) };
        if (!DOCUMENT_TAGS.includes(tagName)) noteRemoval('element', tagName);
        return { tagName, attribs: {} };
      },
    },
    exclusiveFilter({ tag, attribs }) {
      showsLogo ||= tag === 'img' && attribs.src === LOGO_SOURCE;
      return tag === 'img' && !attribs.src;
    },
    textFilter: (escaped) =>
      substitute(escaped, (name) => {
        if (name === 'logo_base64') noteRemoval('misplaced_logo');
        return html`${markup?.[name] ?? values[name]}`.toString();
      }),
  });

  const sheets = [...template.matchAll(STYLE_SHEET)].map(([, sheet]) => sheet && cleanStyle(sheet, filling));
  return {
    head: html`${sheets.map((sheet) => sheet && html`<style>${new Html(sheet)}</style>`)}`,
    body: new Html(body),
    showsLogo,
    removals: [...removed].map(([kind, names]) => ({ kind, names: [...names] })),
  };
}
