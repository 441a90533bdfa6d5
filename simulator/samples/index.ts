import { guidOf } from '../model/ids';
import type { TenantFile } from '../tenant-file';
import { brightwaterDental } from './brightwater';
import { daysFrom } from './customer';
import { delvauxLemaire } from './delvaux';
import { brightwaterStory } from './history/brightwater';
import { delvauxStory } from './history/delvaux';
import { lindqvistStory } from './history/lindqvist';
import { DAYS_AGO, type DaysAgo, playUntil, type Story } from './history/story';
import { veldkampStory } from './history/veldkamp';
import { studioLindqvist } from './lindqvist';
import { veldkampLogistiek } from './veldkamp';

export { providerSample } from './provider';
export { unconnectedSamples } from './unconnected';

/** Each customer as it was at the first moment of the history, and what has happened since. */
const CUSTOMERS: [start: (now: Date) => TenantFile, story: (now: Date) => Story][] = [
  [veldkampLogistiek, veldkampStory],
  [delvauxLemaire, delvauxStory],
  [brightwaterDental, brightwaterStory],
  [studioLindqvist, lindqvistStory],
];

function filesAt(now: Date, days: DaysAgo): TenantFile[] {
  const files = CUSTOMERS.map(([start, story]) => playUntil(start(now), story(now), days));
  // Latency is there to make a live scan worth watching. The past only has to be quick.
  return days === 0 ? files : files.map((file) => ({ ...file, behaviour: {} }));
}

/** Four fictional customers, the showcase first. `now` sets dates and years; ids are the same on every call. */
export function sampleTenants(now: Date): { file: TenantFile; clientId: string }[] {
  return filesAt(now, 0).map((file) => ({ file, clientId: guidOf(file.tenantId, 'scan app') }));
}

/** The same customers over 90 days, oldest first. A moment holds only the files that differ from the one before. */
export function sampleHistory(now: Date): { at: Date; files: TenantFile[] }[] {
  const states = DAYS_AGO.map((days) => ({ at: new Date(daysFrom(now, -days)), files: filesAt(now, days) }));
  return states.map(({ at, files }, moment) => {
    const before = states[moment - 1]?.files;
    return { at, files: files.filter((file, index) => JSON.stringify(file) !== JSON.stringify(before?.[index])) };
  });
}
