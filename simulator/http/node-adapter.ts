import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ReceivedCall, Refusal, type Reply, text } from './messages';

const MAX_BODY_BYTES = 64 * 1024 * 1024;

export async function readCall(request: IncomingMessage): Promise<ReceivedCall> {
  const chunks: Buffer[] = [];
  let size = 0;
  // An oversized body is still read to its end, or the client would see a reset in place of the 413.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw new Refusal(text(413, 'The body is larger than 64 MB.'));

  const url = URL.parse(`https://${request.headers.host}${request.url}`);
  if (!url) throw new Refusal(text(400, 'Bad Request - Invalid Hostname'));
  const headers = new Headers(Object.entries(request.headers).map(([name, value]) => [name, String(value)]));
  const bytes = Buffer.concat(chunks);
  return { method: request.method ?? 'GET', url, headers, body: bytes.toString(), bytes };
}

export function sendReply(response: ServerResponse, reply: Reply): void {
  const { status, headers, body, bytes, delayMs = 0, heldUntil, hangsUp } = reply;
  const end = () => (hangsUp ? response.destroy() : response.writeHead(status, headers).end(bytes ?? body));
  const send = () => void (heldUntil ? heldUntil.then(end) : end());
  if (delayMs === 0) {
    send();
  } else if (Number.isFinite(delayMs)) {
    const timer = setTimeout(send, delayMs);
    response.once('close', () => clearTimeout(timer));
  }
}
