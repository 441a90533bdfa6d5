import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { loadBrand } from './brand';
import { describeBrand } from './describe-brand';
import { brandingSchema } from './schemas';

export const getBranding = defineUseCase({
  access: 'viewer',
  input: z.strictObject({}),
  output: brandingSchema,
  run: async ({ db }) => describeBrand(await loadBrand(db)),
});
