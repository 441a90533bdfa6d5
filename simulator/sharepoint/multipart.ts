import { randomUUID } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import type { Call, Reply } from '../http/messages';
import { invalidBatch } from './errors';

/** The calls in a `$batch` body, in order. Reads stand alone and writes stand in a changeset. */
export function parseBatch(batch: Call): Call[] {
  return splitParts(batch).flatMap((part) => {
    const isChangeset = part.headers.get('content-type')?.startsWith('multipart/mixed') ?? false;
    const calls = (isChangeset ? splitParts(part) : [part]).map(parseCall);
    for (const { method } of calls) {
      if (isChangeset === (method === 'GET')) {
        throw invalidBatch(`A ${method} request cannot stand ${isChangeset ? 'inside' : 'outside'} a changeset.`);
      }
    }
    return calls;
  });
}

/** Answers come back flat and in order, whatever changesets their requests stood in. */
export function batchReply(replies: Reply[]): Reply {
  const boundary = `batchresponse_${randomUUID()}`;
  const lines = replies.flatMap(({ status, headers, body }) => [
    `--${boundary}`,
    'Content-Type: application/http',
    'Content-Transfer-Encoding: binary',
    '',
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    ...Object.entries(headers).map(([name, value]) => `${name.toUpperCase()}: ${value}`),
    '',
    body,
  ]);
  return {
    status: 200,
    headers: { 'Content-Type': `multipart/mixed; boundary=${boundary}` },
    body: [...lines, `--${boundary}--`, ''].join('\r\n'),
  };
}

interface Message {
  headers: Headers;
  body: string;
}

function splitParts({ headers, body }: Message): Message[] {
  const boundary = headers.get('content-type')?.match(/^multipart\/mixed;\s*boundary="?([^";]+)"?/i)?.[1];
  if (!boundary) throw invalidBatch('A batch needs the content type multipart/mixed with a boundary.');

  // @pnp/sp ends its lines with a bare line feed, and SharePoint takes that.
  const [, ...pieces] = `\n${body.replaceAll('\r\n', '\n')}`.split(`\n--${boundary}`);
  if (!pieces.pop()?.startsWith('--')) throw invalidBatch(`The boundary '${boundary}' is never closed.`);
  return pieces.map((piece) => parseMessage(piece.slice(piece.indexOf('\n') + 1)));
}

function parseMessage(message: string): Message {
  const lines = message.split('\n');
  const blankLine = lines.indexOf('');
  if (blankLine < 0) throw invalidBatch('The headers of a part must end with an empty line.');

  const headers = new Headers();
  for (const line of lines.slice(0, blankLine)) {
    const [, name, value = ''] = line.match(/^([\w-]+):([\t -~]*)$/) ?? [];
    if (!name) throw invalidBatch(`The header line '${line}' is not valid.`);
    headers.append(name, value);
  }
  const body = lines.slice(blankLine + 1).join('\n');
  return { headers, body };
}

function parseCall(part: Message): Call {
  if (part.headers.get('content-type') !== 'application/http') {
    throw invalidBatch('A part needs the content type application/http.');
  }
  const [requestLine = '', method, address = ''] = part.body.match(/^([A-Z]+) (.+) HTTP\/1\.1\n/) ?? [];
  const url = URL.parse(address);
  if (!method || !url) throw invalidBatch('A part must start with a method, an absolute URL and HTTP/1.1.');
  const { headers, body } = parseMessage(part.body.slice(requestLine.length));
  return { method, url, headers, body: body.trim() };
}
