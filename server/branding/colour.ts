/** A provider may pick any colour, so text on it, and text in it, need working out. Safe to import in the browser. */

const READABLE_CONTRAST = 4.5;
const [WHITE, BLACK] = ['#ffffff', '#000000'];

const channels = (colour: string) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

function luminance(colour: string) {
  const [red = 0, green = 0, blue = 0] = channels(colour)
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const standsOutFromWhite = (colour: string) => 1.05 / (luminance(colour) + 0.05) >= READABLE_CONTRAST;

/** `share` of `other`, and the rest of `colour`. */
export function mix(colour: string, other: string, share: number) {
  const others = channels(other);
  const mixed = channels(colour).map((channel, index) => channel + ((others[index] ?? 0) - channel) * share);
  return `#${mixed.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

export const textOn = (colour: string) => (standsOutFromWhite(colour) ? WHITE : BLACK);

/** The colour, darkened as far as text in it needs to be readable on white. */
export const readableOnWhite = (colour: string): string =>
  standsOutFromWhite(colour) ? colour : readableOnWhite(mix(colour, BLACK, 0.08));

/** As #rrggbb, from three or six digits with or without a #. Null if it is no colour. */
export function parseColour(text: string) {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  return digits ? `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` : null;
}
