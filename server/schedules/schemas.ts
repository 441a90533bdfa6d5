import { z } from 'zod';
import { SCAN_MODES } from '../scans/vocabulary';
import { time } from '../schemas';
import { FULL_SCAN_DAYS, RESCAN_MINUTES } from './vocabulary';

const wholeNumber = ({ min, max }: { min: number; max: number }, unit: string) => {
  const error = `This must be a whole number of ${unit} from ${min} to ${max}.`;
  return z.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};

export const scheduleFields = z.object({
  enabled: z.boolean(),
  rescan_minutes: wholeNumber(RESCAN_MINUTES, 'minutes').meta({ description: 'The time between scans.' }),
  full_scan_days: wholeNumber(FULL_SCAN_DAYS, 'days').meta({ description: 'How often such a scan is a full one.' }),
  skip_default_sites: z.boolean().meta({ description: "Leave out the tenant's root site and app catalog." }),
});

export const scheduleSchema = scheduleFields
  .extend({
    next_scan_at: time.nullable().meta({ description: 'Null while it is off, or the customer is not connected.' }),
    next_mode: z.enum(SCAN_MODES).nullable(),
  })
  .meta({ id: 'ScanSchedule' });
