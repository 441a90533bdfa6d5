import { badRequest, graphError, invalidToken } from '../graph/errors';
import { decodedPath, json, type ReceivedCall, type Reply } from '../http/messages';
import type { World } from '../world';
import { MEGABYTE } from './message';

const MAX_CHUNK_BYTES = 4 * MEGABYTE;

export const uploadUrl = (host: string, sessionId: string, token: string) =>
  `https://${host}/api/v2.0/AttachmentSessions('${sessionId}')?authtoken=${token}`;

/** Outlook's own host, which takes the pieces of a large attachment. */
export function serveUpload(call: ReceivedCall, world: World): Reply {
  const [, sessionId = ''] = /^\/api\/v2\.0\/AttachmentSessions\('(.+)'\)$/.exec(decodedPath(call.url)) ?? [];
  const mailbox = world.mailboxes.find(({ uploads }) => uploads.has(sessionId));
  const session = mailbox?.uploads.get(sessionId);
  if (call.method !== 'PUT' || !session) throw graphError(404, 'ErrorItemNotFound', 'There is no such session.');
  if (call.headers.has('authorization')) throw invalidToken('The address carries its own token, and takes no other.');
  if (call.url.searchParams.get('authtoken') !== session.token) throw invalidToken('The token is not valid.');
  if (call.headers.get('content-type') !== 'application/octet-stream') throw badRequest('Expected an octet stream.');
  if (call.bytes.length > MAX_CHUNK_BYTES) throw graphError(413, 'RequestEntityTooLarge', 'A piece may be 4 MB.');

  const start = session.chunks.reduce((sum, { length }) => sum + length, 0);
  const end = start + call.bytes.length;
  const range = `bytes ${start}-${end - 1}/${session.size}`;
  if (end > session.size || call.headers.get('content-range') !== range) {
    throw graphError(400, 'InvalidContentRangeHeader', `Expected the range ${range}.`);
  }
  session.chunks.push(call.bytes);
  if (end < session.size) return json(200, { nextExpectedRanges: [String(end)] });

  const { draft, attachment, chunks } = session;
  const contentBytes = Buffer.concat(chunks).toString('base64');
  draft.attachments = [...(draft.attachments ?? []), { ...attachment, contentBytes }];
  mailbox?.uploads.delete(sessionId);
  return { status: 201, headers: { Location: `${call.url.origin}/api/v2.0/Attachments('${sessionId}')` }, body: '' };
}
