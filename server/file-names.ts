/** A part of a download's name that every file system accepts. */
export function fileNamePart(text: string) {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['unnamed'];
  return [...words.join('-')].slice(0, 60).join('');
}
