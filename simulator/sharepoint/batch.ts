import type { AnsweredPart, Call, Reply } from '../http/messages';
import type { Tenant } from '../model/tenant';
import { invalidBatch, unsupported } from './errors';
import { batchReply, parseBatch } from './multipart';

const MAX_PARTS = 100;
const MAX_BYTES = 2 * 1024 * 1024;

export function answerBatch(batch: Call, tenant: Tenant, answer: (part: Call) => Reply): Reply {
  if (Buffer.byteLength(batch.body) > MAX_BYTES) throw unsupported(413, 'A batch can be 2 MB at most.');
  const calls = parseBatch(batch);
  if (calls.length === 0 || calls.length > MAX_PARTS) {
    throw invalidBatch(`A batch holds 1 to ${MAX_PARTS} operations, and this one has ${calls.length}.`);
  }

  const wasOutOfUnits = tenant.traffic.isOutOfUnits;
  const parts: AnsweredPart[] = [];
  for (const call of calls) {
    const reply = answer(call);
    parts.push({ call, reply });
    if (reply.status >= 400 && tenant.spec.behaviour.batchStopsAtFailure) break;
  }

  // A quota that ends during a batch shows in its parts. One that had already ended turns the whole batch away.
  const replies = parts.map(({ reply }) => reply);
  const [first] = replies;
  return { ...(wasOutOfUnits && first?.status === 429 ? first : batchReply(replies)), parts };
}
