import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { mailSettingsSchema } from './schemas';
import { findMailSettings } from './settings-queries';

export const getMailSettings = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: z.object({ settings: mailSettingsSchema.nullable().meta({ description: 'Null until mail is set up.' }) }),
  run: async ({ db }) => ({ settings: await findMailSettings(db) }),
});
