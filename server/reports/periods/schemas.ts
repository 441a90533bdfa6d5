import { z } from 'zod';
import { time } from '@/server/schemas';
import type { Period } from './period';

export const periodSchema = z.object({
  start: time,
  end: time.meta({ description: 'Not included.' }),
  first_day: z.string(),
  last_day: z.string().meta({ description: 'Included. In an empty period it is the day before the first.' }),
  time_zone: z.string(),
  empty: z.boolean(),
});

export const describePeriod = ({ start, end, firstDay, lastDay, timeZone, empty }: Period) => ({
  start,
  end,
  first_day: firstDay,
  last_day: lastDay,
  time_zone: timeZone,
  empty,
});
