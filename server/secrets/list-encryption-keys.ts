import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { count } from '../schemas';
import { describeKeys } from './key-rotation';

const keySchema = z
  .object({
    id: z.string().meta({ description: 'The start of the SHA-256 of the key.' }),
    state: z.enum(['current', 'old', 'missing']),
    secrets: count,
  })
  .meta({ id: 'EncryptionKey' });

export const listEncryptionKeys = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: z.object({ keys: z.array(keySchema) }),
  run: async ({ db }) => ({ keys: await describeKeys(db) }),
});
