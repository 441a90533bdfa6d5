// The upload form imports this file, so it imports nothing itself.

export const MAX_SITE_LIST_BYTES = 20 * 1024 * 1024;

/** Rows with content, titles and header included. */
export const MAX_SITE_LIST_ROWS = 200_000;

/** What a user may choose when the detected encoding is wrong. */
export const SITE_LIST_ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-1258',
  'windows-874',
  'iso-8859-2',
  'koi8-r',
  'ibm850',
  'ibm866',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
] as const;

export type SiteListEncoding = (typeof SITE_LIST_ENCODINGS)[number];
