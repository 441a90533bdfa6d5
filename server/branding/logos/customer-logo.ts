import { defineUseCase } from '@/server/access/use-case';
import { byId, nothing } from '@/server/schemas';
import { findTenant } from '@/server/tenants/tenant-queries';
import { loadLogo } from '../brand';
import { describeLogo } from '../describe-brand';
import { logoAnswer, logoUpload } from '../schemas';
import { readLogo } from './read-logo';
import { replaceLogo } from './replace-logo';

export const getCustomerLogo = defineUseCase({
  access: 'viewer',
  input: byId,
  output: logoAnswer,
  async run(context, { id }) {
    await findTenant(context, id);
    return { logo: describeLogo(await loadLogo(context.db, id)) };
  },
});

export const setCustomerLogo = defineUseCase({
  access: 'admin',
  input: byId.extend(logoUpload.shape),
  output: logoAnswer,
  async run(context, { id, file }) {
    const logo = await readLogo(await file.bytes());
    await replaceLogo(context, id, logo);
    return { logo: describeLogo(logo) };
  },
});

export const removeCustomerLogo = defineUseCase({
  access: 'admin',
  input: byId,
  output: nothing,
  run: (context, { id }) => replaceLogo(context, id, null),
});
