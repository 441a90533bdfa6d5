import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { nothing } from '@/server/schemas';
import { describeLogo } from '../describe-brand';
import { logoAnswer, logoUpload } from '../schemas';
import { readLogo } from './read-logo';
import { replaceLogo } from './replace-logo';

export const setProviderLogo = defineUseCase({
  access: 'admin',
  input: logoUpload,
  output: logoAnswer,
  async run(context, { file }) {
    const logo = await readLogo(await file.bytes());
    await replaceLogo(context, null, logo);
    return { logo: describeLogo(logo) };
  },
});

export const removeProviderLogo = defineUseCase({
  access: 'admin',
  input: z.strictObject({}),
  output: nothing,
  run: (context) => replaceLogo(context, null, null),
});
