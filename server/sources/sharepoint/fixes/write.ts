import { keepRemote, RemoteError, type WriteAnswer } from '@/server/clients/remote-error';
import { fixReads, writeOf } from './calls';
import type { Session } from './session';

const MAX_CHILDREN = 100_000;
const LIMIT = `SharePoint refuses to change the permissions of anything that holds more than ${MAX_CHILDREN.toLocaleString('en')} items`;

/** SharePoint answers a change that touches too many items exactly as it answers too many calls. */
export async function write({ sharepoint, plan }: Session): Promise<WriteAnswer> {
  const { kind, id, web_url } = plan.object;
  const answer = await sharepoint.writeOnce(web_url, writeOf(plan));
  if (answer.kind !== 'throttled') return answer;
  if (kind !== 'list') return { ...answer, message: `${answer.message} If that lasts, mind that ${LIMIT}.` };

  const list = await sharepoint.read(web_url, fixReads.itemCount(id)).catch(keepRemote);
  if (list instanceof RemoteError || list.ItemCount <= MAX_CHILDREN) return answer;
  return {
    kind: 'refused',
    message: `${LIMIT}, and this holds ${list.ItemCount.toLocaleString('en')}. Waiting will not help.`,
  };
}
