import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { describeSchedule } from './schedule-queries';
import { scheduleSchema } from './schemas';

export const getSchedule = defineUseCase({
  access: 'viewer',
  input: byId,
  output: scheduleSchema,
  run: (context, { id }) => describeSchedule(context, id),
});
