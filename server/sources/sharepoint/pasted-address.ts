/** Text-level handling of addresses as people paste them, before anything is known about their meaning. */

// Zero-width and direction marks travel with text copied from mail and chat.
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const OPENING = /^[\s"'`<“”„‘’«»]+/;
const CLOSING = new Set('"\'`>“”‘’«»,;');

/** Removes the space, quotes, brackets and list punctuation around an address. */
export function unwrap(text: string): string {
  const opened = text.replace(INVISIBLE, '').replace(OPENING, '');
  let end = opened.length;
  while (end > 0 && (CLOSING.has(opened.charAt(end - 1)) || /\s/.test(opened.charAt(end - 1)))) end--;
  return opened.slice(0, end);
}

/** The escapes of one character in UTF-8: a first byte, and any that continue it. */
const ESCAPED_CHARACTER = /%[0-7][0-9a-f]|%[c-f][0-9a-f](?:%[89ab][0-9a-f]){1,3}/gi;

/** Decodes each well-formed escape and keeps the rest as typed: `100%` is a legal name. */
export function decodeLeniently(text: string): string {
  return text.replace(ESCAPED_CHARACTER, (escapes) => {
    const decoded = Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
    return decoded.includes('\ufffd') ? escapes : decoded;
  });
}

const SECRETS = [
  /(?<=(?:\/|%2f)(?::|%3a)[a-z]{1,3}(?::|%3a)(?:\/|%2f))\S+/gi, // the rest of a sharing link
  /(?<=\S\?)\S+/g, // a query, where older links keep their token
  /(?<=1drv\.ms\/)\S+/gi, // a shortened sharing link
  /(?<=:)[^\s/:]+(?=@)/g, // a password before the host
];

/** Makes any text safe to show again: a sharing link opens a document for whoever holds it. */
export function withoutSecrets(text: string): string {
  return SECRETS.reduce((safe, secret) => safe.replace(secret, '…'), text);
}
