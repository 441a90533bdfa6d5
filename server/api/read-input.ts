import type { Access } from '../access/use-case';
import { AppError, invalidField } from '../errors';
import { MAX_SITE_LIST_BYTES } from '../sources/sharepoint/site-list/limits';
import { hasBody, type Route } from './routes';

const MEGABYTE = 1024 * 1024;
// Room for a form's other fields and boundaries, beside a file of the greatest size.
const FORM_OVERHEAD_BYTES = 128 * 1024;
const BODY_LIMITS = {
  public: { bytes: 64 * 1024, label: '64 KB' },
  signedIn: {
    bytes: MAX_SITE_LIST_BYTES + FORM_OVERHEAD_BYTES,
    label: `${Math.round(MAX_SITE_LIST_BYTES / MEGABYTE)} MB`,
  },
};

/** A request's query or body as a plain object, still unchecked. */
export async function readInput(request: Request, route: Route, access: Access): Promise<Record<string, unknown>> {
  if (!hasBody(route)) return readQuery(new URL(request.url).searchParams);
  const body = await readBody(request, access === 'public' ? BODY_LIMITS.public : BODY_LIMITS.signedIn);
  return route.upload ? readForm(body, request.headers.get('content-type') ?? '') : readJson(await body.text());
}

function readQuery(query: URLSearchParams) {
  const entries = [...new Set(query.keys())].flatMap((key) => {
    const values = query.getAll(key).filter(Boolean);
    return values.length === 0 ? [] : [[key, values.length === 1 ? values[0] : values]];
  });
  return Object.fromEntries(entries);
}

async function readBody(request: Request, limit: { bytes: number; label: string }) {
  const tooLarge = () =>
    new AppError('invalid', `This is larger than ${limit.label}, the most that one request may carry.`);
  if (Number(request.headers.get('content-length')) > limit.bytes) throw tooLarge();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const part of request.body ?? []) {
    size += part.length;
    if (size > limit.bytes) throw tooLarge();
    parts.push(part);
  }
  return new Blob(parts);
}

function readJson(text: string) {
  let value: unknown;
  try {
    value = text.trim() ? JSON.parse(text) : {};
  } catch {
    // The parser's own message quotes the body, which may hold a secret.
    throw new AppError('invalid', 'The body is not valid JSON.');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new AppError('invalid', 'The body must be a JSON object.');
  }
  return value as Record<string, unknown>;
}

async function readForm(body: Blob, contentType: string) {
  const form = await new Response(body, { headers: { 'content-type': contentType } }).formData().catch(() => {
    throw new AppError('invalid', 'The body must be multipart/form-data, with the upload in the field "file".');
  });
  const fields = [...form].filter(([, value]) => value !== '');
  return Object.fromEntries(fields.map(([name, value]) => [name, readFormValue(name, value)]));
}

function readFormValue(name: string, value: string | File): unknown {
  if (typeof value !== 'string' || !value.startsWith('{')) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw invalidField(name, `The field ${name} is not valid JSON.`);
  }
}
