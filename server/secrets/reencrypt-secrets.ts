import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { count } from '../schemas';
import { reencrypt } from './key-rotation';

export const reencryptSecrets = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: z.object({ secrets: count }),
  run: async (context) => ({ secrets: await reencrypt(context) }),
});
