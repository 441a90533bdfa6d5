import { StyleSheet } from '@react-pdf/renderer';
import { mix, readableOnWhite, textOn } from '@/server/branding/colour';
import type { Risk } from '@/server/scans/vocabulary';
import { sizeAsFeature } from './text/mend-font';

/** Lengths are in points. */
export const MARGIN = 56;
export const TEXT_WIDTH = 595.28 - 2 * MARGIN;

export const MAIN_FAMILY = 'NotoSans';
export const BOLD = 600;

const WHITE = '#ffffff';
export const INK = '#1a1d24';
export const MUTED = '#5c6370';
export const RULE = '#dfe2e7';
export const PANEL = '#f5f6f8';
export const CAUTION = { fill: '#fdf6e7', edge: '#c98a12' };

/** They also differ in lightness, for a black-and-white printer. */
export const SEVERITY_COLOURS: Record<Risk, string> = {
  critical: '#b91c1c',
  high: '#ec7625',
  medium: '#f3c24b',
  low: '#b5d9c3',
};

export function paletteOf(colour: string) {
  // A white field would vanish into the paper.
  const field = /^#(f[89a-f]){3}$/.test(colour) ? mix(colour, INK, 0.06) : colour;
  const onField = textOn(field);
  // Darkened until it can be read, a yellow or a pastel turns to mud. Text is then in plain ink.
  const pale = textOn(mix(colour, '#000000', 0.35)) !== WHITE;
  const accent = pale ? INK : readableOnWhite(colour);
  return { field, onField, ornament: mix(field, onField, 0.2), accent, tint: mix(field, WHITE, pale ? 0.8 : 0.935) };
}

export type Palette = ReturnType<typeof paletteOf>;

/** Kerning tucks a dot under the letter before it, and `harbour.sharepoint` then reads as one word. */
export const UNKERNED = { kern: false, liga: false };

/** The only way to set a font size, since `placeMarks` has to be told of it. */
export const sized = (fontSize: number, leading: number, features = {}) => ({
  fontSize,
  lineHeight: leading / fontSize,
  fontFeatureSettings: { ...features, ...sizeAsFeature(fontSize) },
});

export const TYPE = StyleSheet.create({
  verdict: { ...sized(21, 27), fontWeight: BOLD, letterSpacing: -0.3 },
  figure: { ...sized(22, 29), fontWeight: BOLD, letterSpacing: -0.3 },
  heading: { ...sized(16, 22), fontWeight: BOLD, letterSpacing: -0.2 },
  subheading: { ...sized(10.5, 15), fontWeight: BOLD },
  lead: sized(10.5, 16),
  body: sized(9.5, 14.5),
  cell: sized(8.5, 12.5, UNKERNED),
  strong: { ...sized(8.5, 12.5, UNKERNED), fontWeight: BOLD },
  note: { ...sized(7.5, 11, UNKERNED), color: MUTED },
  label: { ...sized(7.5, 11), fontWeight: BOLD, color: MUTED },
});
