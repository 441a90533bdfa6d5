import { type HttpRequest, type Reply, retryAfterOf } from '../http';
import type { Cost } from '../pace/rules';
import type { WriteAnswer } from '../remote-error';
import { toRequest } from './read';

/** One change through SharePoint's REST API. It always goes alone, so that its answer is its own. */
export interface Write {
  path: string;
  body?: object;
  sharing?: boolean;
}

export const costOfWrite = ({ sharing }: Write): Cost => ({ units: 5, sharing });

export const toWriteRequest = (webUrl: string, write: Write): HttpRequest => ({
  ...toRequest(webUrl, write),
  method: 'POST',
});

export function kindOfReply(reply: Reply): WriteAnswer['kind'] {
  const { status } = reply;
  if (status < 300) return 'accepted';
  if (status === 429 || (status === 503 && retryAfterOf(reply) !== undefined)) return 'throttled';
  return status < 500 && status !== 408 ? 'refused' : 'unknown';
}
