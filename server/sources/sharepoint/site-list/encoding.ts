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
const MISREAD = /[a-z](?![ -~’–\u00a0])[^\p{L}\s]|(?![ -~’–\u00a0])[^\p{L}\s][a-z]|[a-z](?![A-Z])\p{Lu}|\ufffd/gu;

const SAMPLE_SIZE = 4096;

export function detectEncoding(file: Buffer): SiteListEncoding {
  const start = file.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  return marked ?? wideEncoding(file) ?? (isUtf8(file) ? 'utf-8' : guessCodePage(file));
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
  const misreadings = (encoding: SiteListEncoding) => iconv.decode(sample, encoding).match(MISREAD)?.length ?? 0;
  return LATIN_CODE_PAGES.reduce((best, next) => (misreadings(next) < misreadings(best) ? next : best));
}

function otherScript(sample: Buffer): SiteListEncoding | null {
  for (const { name } of chardet.analyse(sample)) {
    const label = WINDOWS_COUNTERPARTS[name.toLowerCase()] ?? name.toLowerCase();
    const encoding = SITE_LIST_ENCODINGS.find((known) => known === label && !known.startsWith('utf'));
    if (encoding) return encoding;
  }
  return null;
}
