import { createRequire } from 'node:module';
import { Font } from '@react-pdf/renderer';
import { BOLD, MAIN_FAMILY } from '../theme';
import { placeMarks, shareBaseline, type Typeface } from './mend-font';
import { mapStrings } from './printable';
import { wrapWithin } from './wrapping';

interface Family {
  name: string;
  /** Its package in @expo-google-fonts. */
  from: string;
  rightToLeft?: boolean;
}

/** Latin, Greek, Cyrillic and Devanagari. */
const MAIN: Family = { name: MAIN_FAMILY, from: 'noto-sans' };

/** In order of preference. One is opened only for a character that it is likely to have, and the ones before lack. */
const FALLBACKS: (Family & { likely: RegExp })[] = [
  { name: 'NotoSansArabic', from: 'noto-sans-arabic', likely: /\p{scx=Arabic}/u, rightToLeft: true },
  { name: 'NotoSansHebrew', from: 'noto-sans-hebrew', likely: /\p{scx=Hebrew}/u, rightToLeft: true },
  { name: 'NotoSansThai', from: 'noto-sans-thai', likely: /[\p{scx=Thai}฿]/u },
  { name: 'NotoEmoji', from: 'noto-emoji', likely: /[\p{Emoji}\p{Emoji_Component}]/u },
  {
    name: 'NotoSansSC',
    from: 'noto-sans-sc',
    likely: /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Common}\uff00-\uffef]/u,
  },
  { name: 'NotoSansKR', from: 'noto-sans-kr', likely: /[\p{scx=Hangul}\p{sc=Han}]/u },
];

const WEIGHTS = [
  { fontWeight: 400, folder: '400Regular' },
  { fontWeight: BOLD, folder: '600SemiBold' },
];

/** No column that holds people's text is narrower than this many times its font size, unless it says so. */
const NARROWEST_COLUMN_EMS = 13;

const installed = createRequire(import.meta.url).resolve;

function typefaceOf({ name }: Family, fontWeight?: number): Typeface {
  const { data } = Font.getFont({ fontFamily: name, fontWeight });
  if (!data) throw new Error(`The font ${name} has not been loaded.`);
  return data;
}

async function open(family: Family) {
  const { name, from, rightToLeft } = family;
  if (!Font.getRegisteredFontFamilies().includes(name)) {
    for (const { fontWeight, folder } of WEIGHTS) {
      const src = installed(`@expo-google-fonts/${from}/${folder}/${name}_${folder}.ttf`);
      Font.register({ family: name, src, fontWeight });
      await Font.load({ fontFamily: name, fontWeight });
      const typeface = typefaceOf(family, fontWeight);
      shareBaseline(typeface, typefaceOf(MAIN));
      placeMarks(typeface, rightToLeft ? 'rtl' : 'ltr');
    }
  }
  return (character: string) => typefaceOf(family).hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}

/** Loads the fonts that the strings in `texts` need, and no others: the largest has 20 MB. */
export async function loadFonts(texts: unknown) {
  const inMain = await open(MAIN);
  Font.registerHyphenationCallback(wrapWithin(NARROWEST_COLUMN_EMS));

  const lacking = new Set<string>();
  mapStrings(texts, (text) => {
    for (const character of text) if (!inMain(character)) lacking.add(character);
    return text;
  });

  const families = [MAIN.name];
  for (const family of FALLBACKS) {
    if (!lacking.values().some((character) => family.likely.test(character))) continue;
    const found = [...lacking].filter(await open(family));
    if (found.length > 0) families.push(family.name);
    for (const character of found) lacking.delete(character);
  }
  return { families, hasGlyph: (character: string) => !lacking.has(character) };
}
