import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { isMailSetUp } from './queue-mail';

export const getMailStatus = defineUseCase({
  access: 'viewer',
  input: z.strictObject({}),
  output: z.object({ set_up: z.boolean().meta({ description: 'Whether an admin has entered the mail settings.' }) }),
  run: async ({ db }) => ({ set_up: await isMailSetUp(db) }),
});
