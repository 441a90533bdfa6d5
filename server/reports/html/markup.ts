import { html as escaping, Html } from '@/server/branding/html';

/**
 * `false`, null and undefined leave nothing, so that a part can be written as `condition && html`…``. A number is no
 * content until it has been written in the file's language.
 */
export type Content = Html | string | false | null | undefined | readonly Content[];

/** Escapes what is put in it, for text and for quoted attributes. The template's own indentation is dropped. */
export const html = (template: TemplateStringsArray, ...values: Content[]) =>
  escaping(
    template.map((part) => part.replace(/\n\s*/g, '\n')),
    ...values,
  );

/** For the file's own style sheet and script, and nothing else. */
export const trusted = (source: string) => new Html(source);
