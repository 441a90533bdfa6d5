/** Markup that is safe as it stands. Only `html` and `trusted` make it, so any plain string is text. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

/** `false`, null and undefined leave nothing, so that a part can be written as `condition && html`…``. */
export type Content = Markup | string | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string') return content.replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign);
  return content ? content.map(sourceOf).join('') : '';
}

/** Escapes what is put in it, for text and for quoted attributes. The template's own indentation is dropped. */
export const html = (template: TemplateStringsArray, ...values: Content[]) =>
  new Markup(template.map((part, index) => part.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));

/** For the file's own style sheet and script, and nothing else. */
export const trusted = (source: string) => new Markup(source);
