import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import type { Context } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { fromNow, now } from '../clock';
import { AppError, invalidField } from '../errors';
import { flag, guid } from '../schemas';
import { loadConnection, selectConnection } from '../tenants/connection';
import { storeCredential } from '../tenants/credentials';
import { connectionIdOf, lockTenant } from '../tenants/tenant-queries';
import { describeJob } from './job-queries';
import {
  ONE_OFF_LIFETIME_MS,
  type OneOffCredentials,
  oneOffCredentialsSchema,
  toAppCredential,
} from './one-off-credentials';
import { admitWaitingJobs } from './turns';
import type { ScanMode, ScanTrigger, SourceName } from './vocabulary';

export const jobRequestSchema = z.strictObject({
  tenant_profile_id: guid.nullish(),
  credentials: oneOffCredentialsSchema.nullish(),
  skip_default_sites: flag.default(true).meta({ description: "Leave out the tenant's root site and app catalog." }),
});

interface JobContents {
  sources: SourceName[];
  scope: 'tenant' | 'addresses' | 'file';
  mode?: ScanMode;
  trigger?: ScanTrigger;
  /** Objects that a rescan reads, with all below them, whatever the change log says. */
  reread_keys?: string[];
  addresses?: string[];
  file_name?: string;
  /** What was asked for but is not among the targets. Shown with the job for as long as it exists. */
  input_note?: string;
}

type JobRequest = z.output<typeof jobRequestSchema>;

export const createJob = ({ db, actor }: Context, request: JobRequest, contents: JobContents) =>
  db.transaction().execute((trx) => insertJob(trx, actor, request, contents));

/** Records the job. Once it is its turn, a worker finds its targets. */
export async function insertJob(trx: Transaction, actor: Actor, request: JobRequest, contents: JobContents) {
  const { tenant_profile_id, skip_default_sites } = request;
  const id = randomUUID();
  const owner = await findOwner(trx, actor, request, id);
  const job = { id, ...owner, ...contents, skip_default_sites, requested_by: actor.name, created_at: now() };
  await trx
    .insertInto('scan_jobs')
    .values({ ...job, status: 'queued', waiting: true })
    .execute();
  await admitWaitingJobs(trx, owner.fact_owner_id);
  // Nobody asked for a scheduled scan, and up to 96 a day would bury all else in the log.
  if (contents.trigger !== 'schedule') {
    const { addresses, reread_keys, ...asked } = contents;
    await recordAudit(trx, actor, {
      action: 'scan.started',
      subjectId: id,
      tenantProfileId: tenant_profile_id,
      after: { ...asked, addresses: addresses?.length, tenant_id: owner.tenant_id, skip_default_sites },
    });
  }
  return { ...(await describeJob(trx, id)), targets: [] };
}

function findOwner(trx: Transaction, actor: Actor, { tenant_profile_id, credentials }: JobRequest, jobId: string) {
  if (tenant_profile_id && !credentials) return profileOwner(trx, actor, tenant_profile_id);
  if (credentials && !tenant_profile_id) return oneOffOwner(trx, actor, credentials, jobId);
  throw invalidField('tenant_profile_id', 'Give either a customer or one-off credentials.');
}

async function profileOwner(trx: Transaction, actor: Actor, profileId: string) {
  const tenant = await lockTenant(trx, actor, profileId);
  const connection = await loadConnection(trx, connectionIdOf(tenant));
  const { take_access } = await trx.selectFrom('installation').select('take_access').executeTakeFirstOrThrow();
  const helper = await selectConnection(trx, tenant.id, 'take_access').executeTakeFirst();
  const selected_sites_only = connection.selectedSites !== null;
  return {
    selected_sites_only,
    take_access: take_access && selected_sites_only && Boolean(helper?.client_id),
    tenant_profile_id: tenant.id,
    connection_id: connection.id,
    fact_owner_id: tenant.id,
    tenant_name: tenant.name,
    tenant_id: connection.tenantId,
  };
}

async function oneOffOwner(trx: Transaction, actor: Actor, credentials: OneOffCredentials, jobId: string) {
  if (actor.tenantProfileIds !== 'all') {
    throw new AppError('forbidden', 'An account that is limited to some customers cannot run a one-off scan.');
  }
  const { tenant_id, client_id, cloud } = credentials;
  const connection = await trx
    .insertInto('connections')
    .values({ tenant_id, client_id, cloud, expires_at: fromNow(ONE_OFF_LIFETIME_MS) })
    .returning('id')
    .executeTakeFirstOrThrow();
  await storeCredential(trx, connection.id, toAppCredential(credentials), 'active');
  return { connection_id: connection.id, fact_owner_id: jobId, tenant_name: tenant_id, tenant_id };
}
