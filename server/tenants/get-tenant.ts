import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { describeTenant } from './describe-tenants';
import { tenantSchema } from './schemas';

export const getTenant = defineUseCase({
  access: 'viewer',
  input: byId,
  output: tenantSchema,
  run: (context, { id }) => describeTenant(context, id),
});
