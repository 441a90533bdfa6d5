import { defineUseCase } from '@/server/access/use-case';
import { AppError, invalidField } from '@/server/errors';
import { byId, guid } from '@/server/schemas';
import { selectConnection } from '@/server/tenants/connection';
import { refuseWhileAccessIsTaken } from '@/server/tenants/stop-work';
import { lockTenant } from '@/server/tenants/tenant-queries';
import { newLinkSchema } from '../schemas';
import { handover, insertLink } from './insert-link';

/** A link with which the customer's administrator removes Clearview's apps. Nothing changes until then. */
export const createOffboardingLink = defineUseCase({
  access: 'admin',
  input: byId.extend({
    client_id: guid.meta({ description: "The customer's client id, to confirm which app goes." }),
    ...handover.shape,
  }),
  output: newLinkSchema,
  run: ({ db, actor }, { id, client_id, ...how }) =>
    db.transaction().execute(async (trx) => {
      const tenant = await lockTenant(trx, actor, id);
      const actual = tenant.client_id ?? tenant.unverified_client_id;
      if (!actual) throw new AppError('conflict', `${tenant.name} has no app to remove.`);
      if (client_id !== actual) throw invalidField('client_id', `The app of ${tenant.name} is ${actual}.`);
      await refuseWhileAccessIsTaken(trx, id);
      const helper = await selectConnection(trx, id, 'take_access').executeTakeFirst();
      const take_access = Boolean(helper?.client_id ?? helper?.unverified_client_id);
      return insertLink(trx, actor, { tenant_profile_id: id, purpose: 'disconnect', sources: [], take_access }, how);
    }),
});
