import { z } from 'zod';
import { MAX_TEMPLATE_LENGTH, PLACEHOLDERS } from './placeholders';

const NAMED_AT_MOST = 10;

const NEVER_SENT = /<!--.*?(?:-->|$)|<script\b.*?(?:<\/script|$)/gis;
/**
 * Words between braces, single or double. A CSS rule has a colon, and so is none.
 * Word wraps what it thinks misspelt in a tag, which leaves a placeholder that only looks right.
 */
const LIKE_A_PLACEHOLDER = /\{{1,2}(?:[\p{L}\p{N}_\s.$-]|<[^<>{}]{1,100}>){1,80}\}{1,2}/gu;
const GUID = /^\{[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}/i;

const ALLOWED = PLACEHOLDERS.map((name) => `{${name}}`);

// In p{color:{brand_colour}} the last brace closes the rule.
const withoutClosingRule = (found: string) => (found.startsWith('{{') ? found : found.replace('}}', '}'));

function unknownPlaceholders(template: string) {
  const found = template.replace(NEVER_SENT, '').match(LIKE_A_PLACEHOLDER) ?? [];
  const names = found.filter((text) => /[\p{L}\p{N}]/u.test(text) && !GUID.test(text)).map(withoutClosingRule);
  return [...new Set(names)].filter((name) => !ALLOWED.includes(name));
}

function describeUnknown(unknown: string[]) {
  const more = unknown.length > NAMED_AT_MOST ? ` and ${unknown.length - NAMED_AT_MOST} more` : '';
  const verdict = unknown.length === 1 ? 'is not a placeholder' : 'are not placeholders';
  return `${unknown.slice(0, NAMED_AT_MOST).join(', ')}${more} ${verdict}. These are allowed: ${ALLOWED.join(', ')}.`;
}

/** A template is stored as it was written, and sanitised each time that it is used. */
export const mailTemplate = z
  .string()
  .trim()
  .max(MAX_TEMPLATE_LENGTH, {
    abort: true,
    error: `A template can be ${MAX_TEMPLATE_LENGTH.toLocaleString('en')} characters at most. Link to images, rather than embedding them.`,
  })
  .superRefine((template, context) => {
    if (!template.isWellFormed() || /[^\P{Cc}\t\n\r]/u.test(template))
      return context.addIssue('This cannot hold control characters.');
    const unknown = unknownPlaceholders(template);
    if (unknown.length > 0) context.addIssue(describeUnknown(unknown));
  })
  .meta({ description: `HTML, with these placeholders: ${ALLOWED.join(', ')}.` });
