import { type ParsedSiteAddress, parseSiteAddress, type SiteAddress } from '../site-address';

const WRAPPERS = [
  /^[\s'"]*=(?:[\p{L}._ ]+\()? *"+([^"]+)/u, // =HYPERLINK("address", "label") in any language, and ="address"
  /^\s*\[[^\]]*\]\((\S+)\)\s*$/, // a Markdown link
  /^[^<>:/]*<(https?:[^<>]+)>\s*$/i, // a link copied from a mail
  /^\s*(?:[-*•]|\d+[.)])\s+(http.*)$/i, // an item of a list
];

const ADDRESS_SIGNS = [
  /^\W*(?:[a-z]+:?\/\/|ht+ps?[:;]|www\.)/i,
  /^\W*[\w-]+(?:\.[\w-]+)*\.(?:[a-z]{2,}[/\\]|(?:com|net|org)\b)/i,
  /^\S*\.sharepoint\b/i,
  /(?:^|[/\\])(?:sites|teams|personal)[/\\]\S/,
];

export function parseCell(cell: string): ParsedSiteAddress {
  for (const wrapper of WRAPPERS) {
    const wrapped = wrapper.exec(cell)?.[1];
    if (wrapped) return parseSiteAddress(wrapped);
  }
  return parseSiteAddress(cell);
}

/** Cheap enough to ask of every cell in a file. */
export function addressIn(cell = ''): SiteAddress | null {
  if (!/sharepoint/i.test(cell)) return null;
  const parsed = parseCell(cell);
  return parsed.ok ? parsed.address : null;
}

/** Whether someone meant the cell as an address, valid or not. A title or a header shows none of the signs. */
export function isMeantAsAddress(cell = ''): boolean {
  const start = cell.slice(0, 300);
  return ADDRESS_SIGNS.some((sign) => sign.test(start));
}
