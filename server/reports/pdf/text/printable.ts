const REPLACEMENT = '\ufffd';
const ZERO_WIDTH_SPACE = '\u200b';
const LEFT_TO_RIGHT_MARK = '\u200e';

/** Shown rather than dropped: a name that holds one may be meant to deceive. */
const CONTROLS = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffc]/gu;
/** All but the non-joiner, which Persian is spelled with. */
const INVISIBLE = /(?!\u200c)\p{Default_Ignorable_Code_Point}/gu;
/** It frames a digit of another font, and so would land on the next letter. */
const KEYCAP = '\u20e3';
const EMOJI_BEFORE_EMOJI =
  /(\p{RI}\p{RI}|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|\p{ExtPict}(?!\p{Emoji_Modifier}))(?=[\p{ExtPict}\p{RI}])/gu;
/** Thai's vowel AM is a ring and a letter. The ring goes under a tone mark, so it has to come before it. */
const TONE_BEFORE_AM = /([\u0e48-\u0e4b])\u0e33/g;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** One paragraph, with nothing in it that steers the layout. */
export const withoutControls = (text: string) =>
  text
    .normalize('NFC')
    .replace(/[\t\n\v\f\r \u0085\u2028\u2029]+/g, ' ')
    .replace(CONTROLS, REPLACEMENT)
    .replace(INVISIBLE, '')
    .replaceAll(KEYCAP, '');

/** Left alone, a character that no font has is printed as some other character. */
export function printable(text: string, hasGlyph: (character: string) => boolean) {
  const drawn = text.replace(/[^ -~]/gu, (character) => {
    if (hasGlyph(character)) return character;
    return /\s/.test(character) ? ' ' : REPLACEMENT;
  });
  // react-pdf takes the wrong font for an emoji that directly follows another.
  const spaced = drawn.replace(EMOJI_BEFORE_EMOJI, `$1${ZERO_WIDTH_SPACE}`).replace(TONE_BEFORE_AM, '\u0e4d$1\u0e32');
  // Without the mark, a number that follows such a name would be drawn before it.
  return RIGHT_TO_LEFT.test(spaced) ? spaced + LEFT_TO_RIGHT_MARK : spaced;
}

/** A copy in which every string, however deep, has been changed. So no new field can be forgotten. */
export function mapStrings<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change)) as Value;
  if (typeof value !== 'object' || value === null || value instanceof Date || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, change)])) as Value;
}
