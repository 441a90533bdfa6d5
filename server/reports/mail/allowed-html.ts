/** What mail designers use, and nothing that runs, submits or embeds. */

const words = (text: string) => text.trim().split(/\s+/);

export const ALLOWED_TAGS = words(`
  table caption colgroup col thead tbody tfoot tr th td
  div span center p br hr h1 h2 h3 h4 h5 h6 blockquote pre address header footer main section article figure figcaption
  ul ol li dl dt dd
  a img b strong i em u s strike small big sub sup mark code abbr font wbr
`);

export const ALLOWED_ATTRIBUTES = words(`
  style class id title lang dir role aria-label aria-hidden
  align valign width height bgcolor border cellpadding cellspacing colspan rowspan span scope nowrap hspace vspace
  color face size start type alt target rel
`);

/** The mail gets a document of its own, so these go without a word. */
export const DOCUMENT_TAGS = words('html head title meta style o:p');

/** These go with all that is in them. */
export const TAGS_WITHOUT_TEXT = words(
  'script style title textarea select xmp xml svg math noscript template iframe object',
);

export const LINK_SCHEMES = words('https http mailto tel');

export const REMOVAL_KINDS = [
  'element',
  'attribute',
  'link',
  'embedded_image',
  'image',
  'css',
  'misplaced_logo',
] as const;
export type RemovalKind = (typeof REMOVAL_KINDS)[number];
