import iconv from 'iconv-lite';
import { invalidField } from '@/server/errors';

const DECLARATION = /^\s*<\?xml\s[^<>]*\?>/;
const COMMENT = /<!--.*?(?:-->|$)/gs;
const FIRST_ELEMENT = /<(?:[\w-]+:)?([a-z][\w-]*)/i;

/**
 * The ways in which an SVG names another file. A link that one clicks loads nothing, and is left alone.
 * No two `\s*` may meet: a long run of spaces would then hold the web process up for minutes.
 */
const REFERENCES = [
  /<(?!(?:\w+:)?a\s)[^<>]*?[\s:]href\s*=\s*["']\s*(?!#|data:image\/(?:png|jpe?g)[;,])([^"'\s][^"']*)/i,
  /(?:@import\s*["']|url\((?:\s*(?:["']|&quot;))?)\s*(?!#|data:|&quot;)([^"'\s)]+)/i,
  /<!ENTITY\s[^<>"']*\b(?:SYSTEM|PUBLIC)\s+["']([^"']*)/,
  /<\?xml-stylesheet\s[^<>]*?href\s*=\s*["']([^"']*)/,
];

function encodingOf(bytes: Buffer) {
  const start = bytes.toString('latin1', 0, 200);
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(start)) return 'utf32';
  if (/^(?:\xff\xfe|\xfe\xff|.?\0)/s.test(start)) return 'utf16';
  const declared = DECLARATION.exec(start)?.[0].match(/encoding\s*=\s*["']([\w-]+)/)?.[1];
  // An editor that saves a file as UTF-8 often leaves its older declaration in place.
  return declared && !/^utf/i.test(declared) && iconv.encodingExists(declared) ? declared : 'utf8';
}

/**
 * The drawing in UTF-8, or null if this is no SVG. Drawn from memory, it has no address from which to load anything.
 * One that needs another file would come out incomplete, and is refused.
 */
export function readSvg(bytes: Uint8Array): Buffer | null {
  const buffer = Buffer.from(bytes);
  const text = iconv.decode(buffer, encodingOf(buffer)).replace(DECLARATION, '').replace(COMMENT, '').trim();
  if (!text.startsWith('<') || FIRST_ELEMENT.exec(text)?.[1] !== 'svg') return null;

  const reference = REFERENCES.map((pattern) => pattern.exec(text)?.[1]).find((found) => found !== undefined);
  if (reference !== undefined) {
    const named = reference.slice(0, 60).toWellFormed();
    throw invalidField(
      'file',
      `This SVG refers to "${named}", which Clearview does not load. Export it with its images embedded and its text as outlines, or as a PNG.`,
    );
  }
  return Buffer.from(text);
}
