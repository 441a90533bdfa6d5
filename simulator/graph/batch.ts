import { z } from 'zod';
import { parseJsonBody } from '../http/json-body';
import { type AnsweredPart, type Call, json, type Reply } from '../http/messages';
import { badRequest, failedDependency } from './errors';

const MAX_PARTS = 20;

const partSchema = z.strictObject({
  id: z.string().min(1),
  method: z.string().toUpperCase(),
  url: z.string().regex(/^(?!https?:)/i, 'Expected an address relative to the version'),
  headers: z.record(z.string().regex(/^[\w-]+$/), z.string()).optional(),
  body: z.unknown().optional(),
  dependsOn: z.array(z.string()).default([]),
});

const batchSchema = z.strictObject({ requests: z.array(partSchema).min(1).max(MAX_PARTS) });

export function answerBatch(batch: Call, answer: (part: Call) => Reply): Reply {
  const { requests } = parseJsonBody(batch.body, batchSchema, badRequest);
  const earlierIds = new Set<string>();
  for (const { id, dependsOn } of requests) {
    if (earlierIds.has(id)) throw badRequest(`Request id '${id}' is not unique in the batch.`);
    if (!dependsOn.every((other) => earlierIds.has(other)))
      throw badRequest(`Request '${id}' has an unknown dependency.`);
    earlierIds.add(id);
  }

  const failedIds = new Set<string>();
  const parts = requests.map((request): AnsweredPart & { id: string } => {
    const call: Call = {
      method: request.method,
      url: new URL(`${batch.url.origin}/v1.0/${request.url.replace(/^\//, '')}`),
      headers: new Headers(request.headers),
      body: JSON.stringify(request.body) ?? '',
    };
    const reply = request.dependsOn.some((id) => failedIds.has(id)) ? failedDependency() : answer(call);
    if (reply.status >= 400) failedIds.add(request.id);
    return { id: request.id, call, reply };
  });

  // Graph promises no order. Reversing it catches a client that pairs answers by position.
  const responses = parts.toReversed().map(({ id, reply }) => ({ id, ...embedded(reply) }));
  return { ...json(200, { responses }), parts };
}

function embedded({ status, headers, body }: Reply) {
  const isJson = headers['Content-Type']?.startsWith('application/json');
  return { status, headers, body: isJson ? JSON.parse(body) : Buffer.from(body).toString('base64') };
}
