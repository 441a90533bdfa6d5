import { unreadable } from './refusals';

const ZIP = 'PK\x03\x04';
const OLD_OFFICE = '\xd0\xcf\x11\xe0';

const OTHER_FORMATS: [signature: string, kind: string][] = [
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'a rich text document (.rtf)'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['GIF89a', 'a picture'],
  ['\x1f\x8b', 'a compressed archive'],
  ['7z\xbc\xaf', 'a compressed archive'],
  ['Rar!\x1a', 'a compressed archive'],
];

/** Tells the format by the content, since names and media types are often wrong. Refuses those it cannot read. */
export function formatOf(file: Buffer): 'text' | 'xlsx' {
  const start = file.toString('latin1', 0, 8);
  if (start.startsWith(ZIP)) return 'xlsx';
  if (start.startsWith(OLD_OFFICE)) {
    // Office wraps an encrypted .xlsx in its old container.
    const encrypted = file.includes('EncryptedPackage', 0, 'utf16le');
    throw unreadable(
      encrypted ? 'locked with a password or a sensitivity label' : 'in an old Office format, such as .xls',
    );
  }
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) throw unreadable(other[1]);
  return 'text';
}

/** Refuses what has no signature to go by, but turns out on decoding not to be a list. */
export function assertPlainText(text: string): void {
  const start = text.slice(0, 4096);
  if (/^\s*<(!doctype|html|table|\?xml|objs)\b/i.test(start)) throw unreadable('a web page or XML');
  const controls = start.match(/(?![\t\n\r])\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + start.length / 20) throw unreadable('not text, or not in the encoding chosen for it');
}
