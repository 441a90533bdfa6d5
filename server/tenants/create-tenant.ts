import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { invalidField } from '../errors';
import { guid, name } from '../schemas';
import { storeCredential } from './credentials';
import { describeTenant } from './describe-tenants';
import { refuseSitesOfOtherCloud } from './refuse-sites-of-other-cloud';
import { clientSecret, cloud, selectedSites, tenantSchema } from './schemas';

const inputSchema = z.strictObject({
  name,
  tenant_id: guid.nullish(),
  client_id: guid.nullish(),
  client_secret: clientSecret.nullish(),
  cloud: cloud.default('commercial'),
  selected_sites: selectedSites.nullish(),
});

export async function insertTenant(
  trx: Transaction,
  actor: Actor,
  { name, client_secret, ...fields }: z.output<typeof inputSchema>,
) {
  const { tenant_id, client_id, selected_sites } = fields;
  if (!tenant_id && (client_id || client_secret || selected_sites))
    throw invalidField('tenant_id', 'An app needs its tenant id.');
  refuseSitesOfOtherCloud(fields.cloud, selected_sites);

  const { id } = await trx
    .insertInto('tenant_profiles')
    .values({ name, created_at: now(), updated_at: now() })
    .returning('id')
    .executeTakeFirstOrThrow();
  if (tenant_id) {
    const connection = await trx
      .insertInto('connections')
      .values({ ...fields, tenant_profile_id: id, tenant_id })
      .returning('id')
      .executeTakeFirstOrThrow();
    if (client_secret) await storeCredential(trx, connection.id, { kind: 'secret', secret: client_secret }, 'active');
  }
  const tenant = await describeTenant({ db: trx, actor }, id);
  const after = { name, ...fields, credential: tenant.credential };
  await recordAudit(trx, actor, { action: 'tenant.created', subjectId: id, tenantProfileId: id, after });
  return tenant;
}

export const createTenant = defineUseCase({
  access: 'admin',
  input: inputSchema,
  output: tenantSchema,
  run: ({ db, actor }, input) => db.transaction().execute((trx) => insertTenant(trx, actor, input)),
});
