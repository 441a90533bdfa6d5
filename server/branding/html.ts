/** Markup that is safe as it stands, and is not escaped again. */
export class Html {
  constructor(readonly markup: string) {}

  toString() {
    return this.markup;
  }
}

type Part = Html | string | number | false | null | undefined | readonly Part[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function toMarkup(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (Array.isArray(part)) return part.map(toMarkup).join('');
  if (!part && part !== 0) return '';
  return String(part).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** Escapes each value, for text or a quoted attribute. */
export const html = (strings: readonly string[], ...parts: Part[]) =>
  new Html(strings.map((text, index) => text + toMarkup(parts[index])).join(''));
