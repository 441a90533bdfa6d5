import { defineUseCase } from '../access/use-case';
import { pageFields, pageOf, pageOfArray } from '../paging';
import { byId } from '../schemas';
import { findTenant } from '../tenants/tenant-queries';
import { allChecks, describeCheck } from './catalogue';
import { DEFAULT_SETTING, loadCheckSettings } from './check-settings';
import { checkSettingSchema } from './schemas';

export const listCheckSettings = defineUseCase({
  access: 'viewer',
  input: byId.extend(pageFields),
  output: pageOf(checkSettingSchema),
  async run(context, { id, ...request }) {
    await findTenant(context, id);
    const settings = await loadCheckSettings(context.db, id);
    const checks = allChecks().map((check) => ({
      ...describeCheck(check),
      ...(settings.get(check.id) ?? DEFAULT_SETTING),
    }));
    return pageOfArray(checks, request);
  },
});
