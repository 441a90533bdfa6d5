import { z } from 'zod';
import { systemActor } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { AppError } from '../errors';
import { name } from '../schemas';
import { settingsFields } from '../settings/schemas';
import { changeSettings } from '../settings/update-settings';
import { insertUser } from './insert-user';
import { newPassword } from './passwords';
import { email } from './schemas';
import { isSetupLinkValid } from './setup-link';

export const completeSetup = defineUseCase({
  access: 'public',
  input: z.strictObject({
    secret: z.string().max(200),
    name,
    email,
    password: newPassword,
    provider_name: settingsFields.provider_name.optional(),
    time_zone: settingsFields.time_zone.optional(),
  }),
  output: z.object({ id: z.guid(), email: z.string() }),
  run: ({ db }, { secret, provider_name, time_zone, ...user }) =>
    db.transaction().execute(async (trx) => {
      // Of two people who use the link at once, the second waits here and then finds it spent.
      await trx.selectFrom('installation').select('only_row').forUpdate().execute();
      if (!(await isSetupLinkValid(trx, secret))) {
        throw new AppError('not_found', 'This link is wrong, has expired or has been used. Restart for a new one.');
      }
      const actor = systemActor('Set-up link');
      await trx.deleteFrom('setup_links').execute();
      await changeSettings(trx, actor, { provider_name, time_zone });
      return insertUser(trx, actor, { ...user, role: 'admin' });
    }),
});
