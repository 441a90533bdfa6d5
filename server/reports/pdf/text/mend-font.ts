import type { Font } from '@react-pdf/renderer';

export type Typeface = NonNullable<ReturnType<typeof Font.getFont>['data']>;

/** A line's baseline follows its tallest font, which would push a line with Arabic in it into the next. */
export function shareBaseline(font: Typeface, main: Typeface) {
  Object.defineProperty(font, 'ascent', { value: (main.ascent / main.unitsPerEm) * font.unitsPerEm });
}

/**
 * react-pdf shapes every script from left to right and then reverses the glyphs, which leaves dots and vowel marks on
 * the wrong letters. This has them placed from right to left, and hands them over in the order that it expects.
 */
export function shapeRightToLeft(font: Typeface) {
  const layout = font.layout.bind(font);
  font.layout = (text, features) => {
    // fontkit also takes a script's name in this place, which react-pdf never passes.
    const run = layout(text, typeof features === 'string' ? undefined : features, undefined, undefined, 'rtl');
    run.glyphs.reverse();
    run.positions.reverse();
    return run;
  };
}
