import type { Font } from '@react-pdf/renderer';

export type Typeface = NonNullable<ReturnType<typeof Font.getFont>['data']>;

/** A line's baseline follows its tallest font, which would push a line with Arabic in it into the next. */
export function shareBaseline(font: Typeface, main: Typeface) {
  Object.defineProperty(font, 'ascent', { value: (main.ascent / main.unitsPerEm) * font.unitsPerEm });
}

const SIZE_PREFIX = 'size:';

/** Features are all that a font learns of a text's style. One that it does not know, and that is off, does nothing. */
export const sizeAsFeature = (fontSize: number) => ({ [SIZE_PREFIX + fontSize]: false });

function sizeIn(features = {}) {
  const feature = Object.keys(features).find((name) => name.startsWith(SIZE_PREFIX));
  return feature && Number(feature.slice(SIZE_PREFIX.length));
}

/**
 * Keeps dots and vowel marks on their letters, which react-pdf loses in two ways. It shapes every script from left to
 * right and then reverses the glyphs. And it works out a mark's offset in points, but draws it as thousandths of an em.
 */
export function placeMarks(font: Typeface, direction: 'ltr' | 'rtl') {
  const layout = font.layout.bind(font);
  font.layout = (text, featuresOrScript) => {
    // react-pdf never passes a script.
    const features = typeof featuresOrScript === 'string' ? undefined : featuresOrScript;
    const run = layout(text, features, undefined, undefined, direction);
    if (direction === 'rtl') {
      run.glyphs.reverse();
      run.positions.reverse();
    }
    const size = sizeIn(features);
    if (size) for (const position of run.positions) position.xOffset *= 1000 / size;
    return run;
  };
}
