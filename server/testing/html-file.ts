import sanitizeHtml from 'sanitize-html';

const SIGNS: Record<string, string> = { lt: '<', gt: '>', amp: '&' };

/** What a reader sees of some markup, with all groups open. */
export const textOf = (markup: string) =>
  sanitizeHtml(markup.replace(/<(?!\/)/g, ' <'), { allowedTags: [] })
    .replace(/&(lt|gt|amp);/g, (_, name) => SIGNS[name] ?? '')
    .replace(/\s+/g, ' ')
    .trim();

export function sectionOf(file: string, id: string) {
  const section = file.match(new RegExp(`<section id="${id}">.*?</section>`, 's'));
  if (!section) throw new Error(`The file has no section ${id}.`);
  return section[0];
}

/** The rows of a section's tables, with a bar between their cells. */
export const linesOf = (file: string, id: string) =>
  [...sectionOf(file, id).matchAll(/<tr><td.*?<\/tr>/gs)].map(([row]) =>
    row.split('</td>').slice(0, -1).map(textOf).join(' | '),
  );

/** The name of every element, and the value of each attribute that could lead out of the file. */
export function markupOf(file: string) {
  const tags: string[] = [];
  const addresses: string[] = [];
  sanitizeHtml(file, {
    onOpenTag(name, { href, src }) {
      tags.push(name);
      addresses.push(...[href, src].filter((address) => address !== undefined));
    },
  });
  return { tags, addresses };
}
