import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { dayOrTime, toInstant } from '@/server/moments';
import { pageFields, pageOf, pageOfArray } from '@/server/paging';
import { settingsFields } from '@/server/settings/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { isInKnownYears, KNOWN_YEARS } from './period';
import { relativePeriod } from './relative-period';
import { describePeriod, periodSchema } from './schemas';
import { RELATIVE_PERIODS } from './vocabulary';

export const listPeriods = defineUseCase({
  access: 'viewer',
  input: z.strictObject({
    at: dayOrTime.refine(isInKnownYears, { error: KNOWN_YEARS }).optional().meta({ description: 'Default: now.' }),
    time_zone: settingsFields.time_zone.optional().meta({ description: "Default: the installation's." }),
    ...pageFields,
  }),
  output: pageOf(periodSchema.extend({ key: z.enum(RELATIVE_PERIODS) })),
  async run({ db }, { at, time_zone, ...paging }) {
    const timeZone = time_zone ?? (await installationTimeZone(db));
    const moment = at ? toInstant(at, timeZone) : now();
    const items = RELATIVE_PERIODS.map((key) => ({ key, ...describePeriod(relativePeriod(key, moment, timeZone)) }));
    return pageOfArray(items, paging);
  },
});
