import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { SITE_LIST_ENCODINGS, type SiteListEncoding } from './limits';

// UTF-32LE's mark starts with UTF-16LE's, so it comes first.
const BYTE_ORDER_MARKS: [hex: string, encoding: SiteListEncoding][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
];

/** Windows for Western and for Central Europe, then Excel's "CSV (MS-DOS)" and "CSV (Macintosh)". */
const LATIN_CODE_PAGES = ['windows-1252', 'windows-1250', 'ibm850', 'macintosh'] as const;

/** Where chardet names an ISO set, a file from Excel is in its Windows counterpart. */
const WINDOWS_COUNTERPARTS: Record<string, SiteListEncoding> = {
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
};

/** What accented letters turn into under the wrong code page: a symbol inside a word, or a capital in mid-word. */
const MISREAD = /[a-z](?![ -~’–\u00a0])[^\p{L}\s]|(?![ -~’–\u00a0])[^\p{L}\s][a-z]|[a-z](?![A-Z])\p{Lu}|\ufffd/u;

/** The accented letters of a language, or of close neighbours. A word that mixes two lines was probably misread. */
const ALPHABETS = [
  'àâçéèêëîïôœùûü',
  'äöüßéëï',
  'åäæöøé',
  'áàâãçéèêíìñóòôõúùü',
  'áðéíóúýþæö',
  'ąćęłńóśźż',
  'áäčďéěíĺľňóôŕřšťúůýž',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
];

const SAMPLE_SIZE = 4096;

export function detectEncoding(file: Buffer): SiteListEncoding {
  const start = file.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  return marked ?? wideEncoding(file) ?? (isMostlyUtf8(file) ? 'utf-8' : guessCodePage(file));
}

/** Addresses are mostly ASCII, which leaves zero bytes at telling places in UTF-16 and UTF-32. */
function wideEncoding(file: Buffer): SiteListEncoding | null {
  const sample = file.subarray(0, SAMPLE_SIZE);
  const zeroShare = (place: number) =>
    sample.filter((byte, index) => byte === 0 && index % 4 === place).length / (sample.length / 4);
  const [first, second, third, fourth] = [zeroShare(0), zeroShare(1), zeroShare(2), zeroShare(3)];
  if (third > 0.9 && fourth > 0.9 && first < 0.5) return 'utf-32le';
  if (first > 0.9 && second > 0.9 && fourth < 0.5) return 'utf-32be';
  if (second + fourth > first + third + 0.4) return 'utf-16le';
  return first + third > second + fourth + 0.4 ? 'utf-16be' : null;
}

/** One stray byte must not garble the rest. Text in a code page forms valid UTF-8 only here and there, by chance. */
function isMostlyUtf8(file: Buffer): boolean {
  if (isUtf8(file)) return true;
  const beyondAscii = file.toString().replace(/\p{ASCII}+/gu, '');
  const valid = beyondAscii.replaceAll('\ufffd', '').length;
  return valid >= beyondAscii.length / 2;
}

/** Only words with a byte above ASCII say anything about the code page, and the addresses would drown them out. */
function guessCodePage(file: Buffer): SiteListEncoding {
  const words = file
    .toString('latin1')
    .matchAll(/[@-{}-\xff]+/g)
    .map(([word]) => word)
    .filter((word) => /[\x80-\xff]/.test(word));
  const text = words
    .take(SAMPLE_SIZE)
    .toArray()
    .join(' ')
    .slice(0, SAMPLE_SIZE * 4);
  const sample = Buffer.from(text, 'latin1');
  const mostlyAscii = text.replace(/[^a-z]/gi, '').length >= text.replace(/[^\x80-\xff]/g, '').length;
  return (mostlyAscii ? null : otherScript(sample)) ?? likeliestLatin(sample);
}

/** chardet has too few accents to go on in a short list, and takes Dutch for Baltic. */
function likeliestLatin(sample: Buffer): SiteListEncoding {
  const misreadings = (encoding: SiteListEncoding) =>
    iconv.decode(sample, encoding).split(' ').filter(isMisread).length;
  return LATIN_CODE_PAGES.reduce((best, next) => (misreadings(next) < misreadings(best) ? next : best));
}

function isMisread(word: string): boolean {
  const accented = word.toLowerCase().match(/(?![a-z])\p{L}/gu) ?? [];
  return MISREAD.test(word) || !ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

function otherScript(sample: Buffer): SiteListEncoding | null {
  for (const { name } of chardet.analyse(sample)) {
    const label = WINDOWS_COUNTERPARTS[name.toLowerCase()] ?? name.toLowerCase();
    const encoding = SITE_LIST_ENCODINGS.find((known) => known === label && !known.startsWith('utf'));
    if (encoding) return encoding;
  }
  return null;
}
