import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { settingsFields, settingsSchema } from './schemas';

const changesSchema = z.strictObject(settingsFields).partial();

export async function changeSettings(trx: Transaction, actor: Actor, changes: z.output<typeof changesSchema>) {
  const before = await trx
    .selectFrom('installation')
    .select(['provider_name', 'time_zone', 'take_access', 'require_second_factor'])
    .forUpdate()
    .executeTakeFirstOrThrow();
  const after = {
    provider_name: changes.provider_name ?? before.provider_name,
    time_zone: changes.time_zone ?? before.time_zone,
    take_access: changes.take_access ?? before.take_access,
    require_second_factor: changes.require_second_factor ?? before.require_second_factor,
  };
  await trx.updateTable('installation').set(after).execute();
  await recordAudit(trx, actor, { action: 'settings.updated', before, after });
  return after;
}

export const updateSettings = defineUseCase({
  access: 'admin',
  input: changesSchema,
  output: settingsSchema,
  run: ({ db, actor }, changes) => db.transaction().execute((trx) => changeSettings(trx, actor, changes)),
});
