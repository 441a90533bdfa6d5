import { z } from 'zod';
import type { HttpRequest } from '../http';
import type { Cost } from '../pace/rules';

/** One read from SharePoint's REST API, which can go alone or in a batch. */
export interface Read<Value> {
  /** From `_api/` on, relative to a web. Or a whole address, for a next link. */
  path: string;
  schema: z.ZodType<Value>;
  /** Makes it a POST. */
  body?: object;
  /** How many objects' permissions it returns. That is what takes time, and quota. */
  permissionCount?: number;
  sharing?: boolean;
  /** In a batch, a 500 is taken as its answer, and it is not sent again. */
  mayFailForGood?: boolean;
  /** Asks for OData's verbose form. */
  verbose?: boolean;
  /** First in a batch, it is answered before the rest even if it has to be sent again. */
  leads?: boolean;
}

export interface Collection<Item> {
  items: Item[];
  nextLink?: string;
}

export const collectionOf = <Item>(item: z.ZodType<Item>): z.ZodType<Collection<Item>> =>
  z
    .object({ value: z.array(item), 'odata.nextLink': z.string().nullish() })
    .transform((page) => ({ items: page.value, nextLink: page['odata.nextLink'] ?? undefined }));

/** Graph's published costs, for want of any for REST. */
export const costOf = ({ permissionCount, sharing }: Read<unknown>): Cost => ({
  units: permissionCount ? 5 * Math.ceil(permissionCount / 20) : 2,
  sharing,
});

/** SharePoint hands out paths unencoded, so a % or # in one is just that character. */
export function addressIn(webUrl: string, path: string) {
  if (URL.canParse(path)) return path;
  const [scheme, , host, ...segments] = webUrl.split('/');
  return [scheme, '', host, ...segments.map(encodeURIComponent), path].join('/');
}

export function toRequest(webUrl: string, { path, body, verbose }: Omit<Read<unknown>, 'schema'>): HttpRequest {
  const url = addressIn(webUrl, path);
  const json = 'application/json;odata=nometadata';
  const accept = verbose ? 'application/json;odata=verbose' : json;
  return body
    ? { url, method: 'POST', headers: { accept, 'content-type': json }, body: JSON.stringify(body) }
    : { url, method: 'GET', headers: { accept } };
}
