import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { LANGUAGES } from '@/server/i18n/languages';
import { builtInTemplate } from './built-in-template';

export const getBuiltInTemplate = defineUseCase({
  access: 'reporter',
  input: z.strictObject({ language: z.enum(LANGUAGES).default('en') }),
  output: z.object({ template: z.string() }),
  run: async (_, { language }) => ({ template: builtInTemplate(language) }),
});
