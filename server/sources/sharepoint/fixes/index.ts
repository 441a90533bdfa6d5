import type { Fixer } from '@/server/fixes/fixer';
import { writeOf } from './calls';
import { inspect } from './inspect';
import { loadWording, newestVersion, selectUniqueBelow, unreadPartsOf } from './known-site';
import { isTarget, planSchema } from './plan';
import { planSite } from './plan-site';
import { readBack } from './read-back';
import { isBelow } from './site-model';
import { write } from './write';

export const sharePointFixer: Fixer = {
  plan: planSite,

  async open(db, { sharepoint }, task) {
    const plan = planSchema.parse(task.plan);
    const site = await newestVersion(db, task.factSetId);
    const session = { db, sharepoint, site, plan, wording: await loadWording(db, site, plan) };
    return {
      inspect: () => inspect(session),
      takeTurn: () => sharepoint.takeTurn(writeOf(plan)),
      write: () => write(session),
      readBack: () => readBack(session),
    };
  },

  async findLeftovers(db, task) {
    const { object, target } = planSchema.parse(task.plan);
    const site = await newestVersion(db, task.factSetId);
    const below = await selectUniqueBelow(db, site, object).execute();
    const holding = below.filter(({ grants }) => grants?.some((grant) => isTarget(target, grant)));
    const unread = unreadPartsOf(site).filter(({ address }) => isBelow({ url: `${address}/` }, object));
    return [
      ...holding.map(({ url, stale }) => ({ address: url, unread: stale })),
      ...unread.map(({ address }) => ({ address, unread: true })),
    ];
  },
};
