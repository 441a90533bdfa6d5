import { z } from 'zod';
import { unwrap } from '../pasted-address';
import { parseSiteAddress } from '../site-address';

export interface ObjectAddress {
  /** The shortest address that its site can have. */
  siteUrl: string;
  /** What it may mean, the likeliest first: `%20` and `#` can be part of a name, as in the addresses that we show. */
  readings: string[];
}

const OPAQUE =
  'This address names its object by a token or an id, which says nothing of where it is. Use its path: in SharePoint, select it, open Details and copy Path.';

const TOKEN_LINK = /^\/:[a-z]{1,3}:\/(?!r\/)/i;
const SYSTEM_PAGE = /\/_(layouts|api|vti_bin)\//i;

/** Reads the address of anything in a site. One that only leads to an object is refused, not taken for its site. */
export function parseObjectAddress(text: string): ObjectAddress | { problem: string } {
  const parsed = parseSiteAddress(text);
  if (!parsed.ok) return parsed;
  const { origin, url, siteUrl } = parsed.address;
  const typed = unwrap(text);
  const { pathname, searchParams } = new URL(typed.replace(/^(https?:\/\/)?[^/?#]*/i, origin));

  // A library's view has the open folder or file in its query.
  const named = [...searchParams].find(([name]) => /^(id|rootfolder)$/i.test(name))?.[1];
  if (named?.startsWith('/')) return parseObjectAddress(origin + named.split('/').map(encodeURIComponent).join('/'));
  if (named || TOKEN_LINK.test(pathname) || SYSTEM_PAGE.test(pathname)) return { problem: OPAQUE };

  const literal = text.trim().replace(/\/+$/, '');
  return { siteUrl, readings: /[?\p{Cc}]/u.test(literal) || literal === url ? [url] : [url, literal] };
}

export const objectAddress = z
  .string()
  .transform((text, context) => {
    const address = parseObjectAddress(text);
    if ('readings' in address) return address;
    context.addIssue(address.problem);
    return z.NEVER;
  })
  .meta({ description: 'The address of a site or of anything in it, whether that is stored or not.' });
