import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { tenantSchema } from './schemas';
import { describeTenant } from './tenant-queries';

export const getTenant = defineUseCase({
  access: 'viewer',
  input: byId,
  output: tenantSchema,
  run: (context, { id }) => describeTenant(context, id),
});
