import { randomUUID } from 'node:crypto';
import type { HttpRequest, Reply } from '../http';

const CRLF = '\r\n';
const BLANK_LINE = /\r?\n\r?\n/;

const multipart = (boundary: string, parts: string[]) =>
  [...parts.flatMap((part) => [`--${boundary}`, part]), `--${boundary}--`, ''].join(CRLF);

function encodePart({ method, url, headers, body = '' }: HttpRequest) {
  const part = [
    'Content-Type: application/http',
    'Content-Transfer-Encoding: binary',
    '',
    `${method} ${url} HTTP/1.1`,
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    '',
    body,
  ].join(CRLF);
  if (method === 'GET') return part;
  // Even a POST that only reads has to go in a changeset.
  const boundary = `changeset_${randomUUID()}`;
  return [`Content-Type: multipart/mixed; boundary=${boundary}`, '', multipart(boundary, [part])].join(CRLF);
}

export function encodeBatch(url: string, requests: HttpRequest[]): HttpRequest {
  const boundary = `batch_${randomUUID()}`;
  return {
    url,
    method: 'POST',
    headers: { accept: 'application/json;odata=nometadata', 'content-type': `multipart/mixed; boundary=${boundary}` },
    body: multipart(boundary, requests.map(encodePart)),
  };
}

function cut(text: string): [head: string, rest: string] {
  const blank = BLANK_LINE.exec(text);
  return blank ? [text.slice(0, blank.index), text.slice(blank.index + blank[0].length)] : [text, ''];
}

function decodePart(part: string): Reply | undefined {
  const [head, body] = cut(cut(part)[1]);
  const [statusLine = '', ...headerLines] = head.split(/\r?\n/);
  const status = /^HTTP\/[\d.]+ (\d{3})/.exec(statusLine)?.[1];
  if (!status) return undefined;
  const headers = new Headers();
  for (const line of headerLines) {
    const [, name, value] = /^([\w-]+):([ -~]*)$/.exec(line) ?? [];
    if (name && value) headers.append(name, value);
  }
  return { status: Number(status), headers, text: body.trim() };
}

/**
 * The parts that arrived whole, in order. Parts carry no id, so decoding stops at the first one that makes no sense:
 * whatever follows it could be matched with the wrong request.
 */
export function decodeBatch(text: string): Reply[] {
  const delimiter = /^\s*(--\S+)\r?\n/.exec(text)?.[1];
  if (!delimiter) return [];
  const replies: Reply[] = [];
  // The last piece is the closing "--", or a part that was cut short.
  for (const part of `\n${text}`.split(`\n${delimiter}`).slice(1, -1)) {
    const reply = decodePart(part);
    if (!reply) break;
    replies.push(reply);
  }
  return replies;
}
