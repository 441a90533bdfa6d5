const MAX_CELL_CHARACTERS = 32_767;

// With the `u` flag, `Cs` matches only a surrogate that has lost its partner.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Drops the characters that make a spreadsheet call a file damaged. Tabs and line breaks stay. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(UNPRINTABLE, '');
}

/** Cuts text to what an Excel cell holds, and says so in the cell. */
export function fitToCell(text: string): string {
  if (text.length <= MAX_CELL_CHARACTERS) return text;
  const note = `… [cut to fit the cell: the full text has ${text.length.toLocaleString('en')} characters]`;
  // The cut may fall inside a surrogate pair.
  return printable(text.slice(0, MAX_CELL_CHARACTERS - note.length)) + note;
}
