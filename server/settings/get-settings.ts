import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { settingsSchema } from './schemas';

export const getSettings = defineUseCase({
  access: 'viewer',
  input: z.strictObject({}),
  output: settingsSchema,
  run: ({ db }) =>
    db
      .selectFrom('installation')
      .select(['provider_name', 'time_zone', 'take_access', 'require_second_factor'])
      .executeTakeFirstOrThrow(),
});
