import { createRequire } from 'node:module';
import { Font } from '@react-pdf/renderer';
import { BOLD, MAIN_FAMILY } from '../theme';
import { mapStrings } from './printable';
import { wrapWithin } from './wrapping';

const installed = createRequire(import.meta.url).resolve;

/** In order of preference. Each is opened only for a character that it is likely to have, and the ones before lack. */
const FAMILIES = [
  { name: MAIN_FAMILY, from: 'noto-sans', likely: /./u },
  { name: 'NotoSansArabic', from: 'noto-sans-arabic', likely: /\p{scx=Arabic}/u },
  { name: 'NotoSansHebrew', from: 'noto-sans-hebrew', likely: /\p{scx=Hebrew}/u },
  { name: 'NotoSansThai', from: 'noto-sans-thai', likely: /[\p{scx=Thai}฿]/u },
  { name: 'NotoSansDevanagari', from: 'noto-sans-devanagari', likely: /\p{scx=Devanagari}/u },
  { name: 'NotoEmoji', from: 'noto-emoji', likely: /[\p{Emoji}\p{Emoji_Component}]/u },
  {
    name: 'NotoSansSC',
    from: 'noto-sans-sc',
    likely: /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Bopo}\p{sc=Common}\uff00-\uffef]/u,
  },
  { name: 'NotoSansKR', from: 'noto-sans-kr', likely: /[\p{scx=Hangul}\p{scx=Han}]/u },
];

/** No column that holds people's text is narrower than this many times its font size, unless it says so. */
const NARROWEST_COLUMN_EMS = 13;

async function open({ name, from }: (typeof FAMILIES)[number]) {
  if (!Font.getRegisteredFontFamilies().includes(name)) {
    const file = (weight: string) => installed(`@expo-google-fonts/${from}/${weight}/${name}_${weight}.ttf`);
    Font.register({
      family: name,
      fonts: [{ src: file('400Regular') }, { src: file('600SemiBold'), fontWeight: BOLD }],
    });
  }
  const source = Font.getFont({ fontFamily: name });
  await source.load();
  return (character: string) => source.data?.hasGlyphForCodePoint(character.codePointAt(0) ?? 0) ?? false;
}

/** Registers the fonts that the strings in `texts` need. */
export async function loadFonts(texts: unknown) {
  const lacking = new Set('a');
  mapStrings(texts, (text) => {
    for (const character of text) lacking.add(character);
    return text;
  });

  const families: string[] = [];
  for (const family of FAMILIES) {
    if (!lacking.values().some((character) => family.likely.test(character))) continue;
    const found = [...lacking].filter(await open(family));
    if (found.length > 0) families.push(family.name);
    for (const character of found) lacking.delete(character);
  }
  Font.registerHyphenationCallback(wrapWithin(NARROWEST_COLUMN_EMS));
  return { families, hasGlyph: (character: string) => !lacking.has(character) };
}
