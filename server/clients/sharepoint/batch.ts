import { packByWeight, zip } from '@/server/collections';
import type { Reply } from '../http';
import { isRemote, keepRemote, RemoteError } from '../remote-error';
import { isPassingRefusal, type Transport } from '../transport';
import { decodeBatch, encodeBatch } from './batch-format';
import { addressIn, costOf, type Read, toRequest } from './read';

const MAX_PARTS = 100;
// At some 20 ms an object, this keeps a batch far from the time-out.
const MAX_PERMISSIONS = 200;

/** Cuts reads, in order, into groups that each fit one batch. */
export const packBatches = (reads: readonly Read<unknown>[]) =>
  packByWeight(reads, (read) => read.permissionCount ?? 0, { maxWeight: MAX_PERMISSIONS, maxCount: MAX_PARTS });

type Outcome = Reply | RemoteError;

const isWorthRepeating = ({ mayFailForGood }: Read<unknown>, reply: Reply) =>
  isPassingRefusal(reply) && !(mayFailForGood && reply.status === 500);

/**
 * An outcome for every read, in order. Parts that were throttled or left unanswered are sent again, for as long as
 * some part gets through; a batch that times out goes again in halves.
 */
export async function sendBatch(transport: Transport, webUrl: string, reads: Read<unknown>[]): Promise<Outcome[]> {
  const unanswered = new RemoteError('unavailable', 'SharePoint left part of a batch unanswered.');
  const parts = reads.map((read) => ({ read, outcome: unanswered as Outcome }));
  let waiting = parts;
  let size = parts.length;

  for (let fruitless = 0; waiting.length > 0 && fruitless <= transport.options.maxRetries; ) {
    const leads = waiting[0]?.read.leads;
    const offered = waiting.slice(0, leads && fruitless > 0 ? 1 : size);
    const answer = await transport
      .send({
        costs: offered.map(({ read }) => costOf(read)),
        request: (admitted) =>
          encodeBatch(
            addressIn(webUrl, '_api/$batch'),
            offered.slice(0, admitted).map(({ read }) => toRequest(webUrl, read)),
          ),
        shrinks: offered.length > 1,
      })
      .catch(keepRemote);

    if (isRemote(answer, 'timeout') && offered.length > 1) {
      size = Math.ceil(offered.length / 2);
      continue;
    }
    if (answer instanceof RemoteError || answer.status >= 300) {
      for (const part of waiting) part.outcome = answer;
      break;
    }

    const replies = decodeBatch(answer.text);
    // With more answers than questions, none can be matched to its request.
    const answered = replies.length > answer.admitted ? [] : zip(offered.slice(0, replies.length), replies);
    const refused = answered.filter(([{ read }, reply]) => isWorthRepeating(read, reply));
    const kept = leads && refused[0] === answered[0] ? refused : answered;
    for (const [part, reply] of kept) part.outcome = reply;
    const settled = new Set(kept.filter(([{ read }, reply]) => !isWorthRepeating(read, reply)).map(([part]) => part));
    waiting = waiting.filter((part) => !settled.has(part));

    if (refused.length > 0 || settled.size === 0) {
      await transport.backOff(
        refused.map(([, reply]) => reply),
        refused.map(([{ read }]) => costOf(read)),
        fruitless,
      );
    }
    fruitless = settled.size > 0 ? 0 : fruitless + 1;
  }
  return parts.map(({ outcome }) => outcome);
}
