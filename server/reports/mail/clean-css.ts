const COMMENT = /\/\*.*?(?:\*\/|$)|<!--|-->/gs;
const IMPORT = /@import\b(?:url\([^()]*\)|"[^"]*"|'[^']*'|[^;])*;?/gi;
const OTHER_THAN_HTTPS = /url\((?!\s*["']?https:\/\/)[^)]*\)?/gi;
/** What runs code in an old mail program, loads from elsewhere, or ends the element. */
const UNSAFE =
  /<|@import|expression\s*\(|(?<![a-z-])(?:-ms-)?behavior\s*:|-moz-binding|image-set\(|url\((?!\s*["']?https:\/\/)/i;

/** Of an attribute or a style sheet. What cannot be mended is dropped whole. */
export function cleanCss(written: string) {
  const css = written.replace(COMMENT, ' ');
  // A backslash can spell any of the words above in another way.
  const mended = css.replaceAll('\\', '').replace(IMPORT, '').replace(OTHER_THAN_HTTPS, 'none');
  const clean = UNSAFE.test(mended) ? '' : mended;
  return { css: clean, changed: clean !== css };
}
