import { z } from 'zod';
import { name } from '../schemas';

function isTimeZone(timeZone: string) {
  try {
    // Offsets such as +01:00 are accepted by Intl, but know nothing of summer time.
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const settingsFields = {
  provider_name: name,
  time_zone: z.string().trim().refine(isTimeZone, { error: 'This must be a time zone such as Europe/Amsterdam.' }),
  take_access: z
    .boolean()
    .meta({ description: 'Lets scans of customers with selected sites open a site that refuses.' }),
  require_second_factor: z.boolean(),
};

export const settingsSchema = z
  .object({
    provider_name: z.string(),
    time_zone: z.string(),
    take_access: z.boolean(),
    require_second_factor: z.boolean(),
  })
  .meta({ id: 'Settings' });
