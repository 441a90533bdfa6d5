import { type Reply, replyOrRefusal } from '../http/messages';
import type { Tenant } from '../model/tenant';
import type { MeteredService, Throttle } from './traffic';
import { Work } from './work';

/** Runs one operation, which is a plain request or one part of a batch, unless the tenant's limits turn it away. */
export type Perform = (operation: (work: Work) => Reply) => Reply;

interface Meter {
  service: MeteredService;
  throttledReply: (throttle: Throttle) => Reply;
}

/** Counts one HTTP request and the operations that `answer` performs, and sets the reply's delay from their work. */
export function meteredRequest(tenant: Tenant, meter: Meter, answer: (perform: Perform) => Reply): Reply {
  const { traffic } = tenant;
  const { latencyMs } = tenant.spec.behaviour;
  let delayMs = latencyMs ?? 0;
  let pauseSeconds = 0;
  let operations = 0;

  const perform: Perform = (operation) => {
    operations++;
    const throttle = traffic.admitOperation(meter.service);
    if (throttle) {
      pauseSeconds = Math.max(pauseSeconds, throttle.retryAfterSeconds);
      return meter.throttledReply(throttle);
    }
    const work = new Work();
    const reply = replyOrRefusal(() => operation(work));
    if (reply.status !== 429) traffic.charge(work.units);
    delayMs += work.stallMs + (latencyMs === undefined ? 0 : work.processingMs);
    return reply;
  };

  traffic.countRequest(meter.service);
  const reply = replyOrRefusal(() => answer(perform));
  // A request that was refused at the door is still one operation.
  if (operations === 0) traffic.stats[meter.service].operations++;
  if (pauseSeconds > 0) traffic.expectPause(pauseSeconds, delayMs);
  return { ...reply, delayMs };
}
