import { guidOf } from '../model/ids';
import type { TenantFile } from '../tenant-file';
import { brightwaterDental } from './brightwater';
import { delvauxLemaire } from './delvaux';
import { studioLindqvist } from './lindqvist';
import { veldkampLogistiek } from './veldkamp';

export { providerSample } from './provider';
export { unconnectedSamples } from './unconnected';

/** Four fictional customers, the showcase first. `now` sets dates and years; ids are the same on every call. */
export function sampleTenants(now: Date): { file: TenantFile; clientId: string }[] {
  return [veldkampLogistiek, delvauxLemaire, brightwaterDental, studioLindqvist]
    .map((write) => write(now))
    .map((file) => ({ file, clientId: guidOf(file.tenantId, 'scan app') }));
}
