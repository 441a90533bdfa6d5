import { Font } from '@react-pdf/renderer';
import { sum } from '@/server/collections';
import { MAIN_FAMILY } from '../theme';

const WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
/** In ems. An emoji is this wide, and few characters are wider. */
const WIDEST = 1.3;
const BOLD_IS_WIDER = 1.08;

const segmenter = (granularity: 'word' | 'grapheme') => {
  const segments = new Intl.Segmenter('en', { granularity });
  return (text: string) => Array.from(segments.segment(text), ({ segment }) => segment);
};
const [words, graphemes] = [segmenter('word'), segmenter('grapheme')];

/** About how wide a text is, in bold. */
export function emsOf(text: string) {
  const font = Font.getFont({ fontFamily: MAIN_FAMILY }).data;
  const widths = Array.from(text, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return font?.hasGlyphForCodePoint(code) ? font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm : WIDEST;
  });
  return sum(widths) * BOLD_IS_WIDER;
}

/**
 * Where a word may be broken in a column of this many ems: after a slash, and elsewhere only if it would not fit. No
 * hyphen is ever added, since it would change an address.
 */
export function wrapWithin(ems: number) {
  const fits = (piece: string) => piece.length * WIDEST <= ems || emsOf(piece) <= ems;
  const orElse = (split: (piece: string) => string[]) => (piece: string) => (fits(piece) ? [piece] : split(piece));
  return (word: string) =>
    word
      .split(/(?<=[^/]\/)(?!\/)/)
      .flatMap((piece) => (WITHOUT_SPACES.test(piece) ? words(piece) : [piece]))
      .flatMap(orElse((piece) => piece.split(/(?<=[-_.@])/)))
      .flatMap(orElse(graphemes))
      .map((string) => ({ string, hyphen: null }));
}
