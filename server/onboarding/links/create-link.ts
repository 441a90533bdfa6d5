import { z } from 'zod';
import type { Transaction } from '@/db/connect';
import type { Actor } from '@/server/access/actor';
import { type Context, defineUseCase } from '@/server/access/use-case';
import type { Cloud } from '@/server/clients/clouds';
import { lookUpTenant } from '@/server/clients/entra';
import { keepRemote } from '@/server/clients/remote-error';
import { isDueForRenewal } from '@/server/connections/certificate-lifetimes';
import { invalidField } from '@/server/errors';
import { SOURCE_NAMES } from '@/server/scans/vocabulary';
import { guid, name } from '@/server/schemas';
import { selectConnection } from '@/server/tenants/connection';
import { insertTenant } from '@/server/tenants/create-tenant';
import { addCertificate, findCredential } from '@/server/tenants/credentials';
import { refuseSitesOfOtherCloud } from '@/server/tenants/refuse-sites-of-other-cloud';
import { cloud, selectedSites } from '@/server/tenants/schemas';
import { findTenant, lockTenant } from '@/server/tenants/tenant-queries';
import { newLinkSchema } from '../schemas';
import { handover, insertLink } from './insert-link';
import { purposesOf } from './link-queries';

const LOOK_UP_SECONDS = 10;

const domain = z
  .string()
  .trim()
  .toLowerCase()
  // People paste a mail address as often as a domain.
  .transform((text) => text.replace(/^.*@/, ''))
  .pipe(z.string().max(253).regex(z.regexes.domain, { error: 'This must be a domain such as contoso.com.' }));

const inputSchema = z.strictObject({
  tenant_profile_id: guid.optional().meta({ description: 'For an existing customer. Otherwise a new one is added.' }),
  name: name.optional(),
  tenant_id: guid.optional().meta({ description: 'Taken on trust until the administrator signs in.' }),
  domain: domain.optional().meta({ description: 'In place of tenant_id. It is looked up.' }),
  cloud: cloud.optional(),
  sources: z.array(z.enum(SOURCE_NAMES)).min(1).default(['sharepoint']),
  selected_sites: selectedSites.nullish(),
  take_access: z.boolean().optional().meta({ description: 'Also ask for the app that can open a site for one scan.' }),
  ...handover.shape,
});

type Input = z.output<typeof inputSchema>;

/** For an existing customer, whatever is not given stays as it is. */
export const createLink = defineUseCase({
  access: 'admin',
  input: inputSchema,
  output: newLinkSchema,
  async run(context, input) {
    const { db, actor } = context;
    const address = await findAddress(context, input);

    return db.transaction().execute(async (trx) => {
      const { id, selected_sites: selectedBefore } = await customerFor(trx, actor, input, address);
      const helper = await selectConnection(trx, id, 'take_access').executeTakeFirst();
      const { selected_sites = selectedBefore, take_access = selected_sites !== null && Boolean(helper?.client_id) } =
        input;
      if (take_access && !selected_sites)
        throw invalidField('take_access', 'This is only for a customer with selected sites.');
      refuseSitesOfOtherCloud(address.cloud, selected_sites);

      for (const purpose of purposesOf({ take_access })) {
        await trx
          .insertInto('connections')
          .values({ tenant_profile_id: id, purpose, ...address })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
        await ensureCertificate(trx, actor, (await selectConnection(trx, id, purpose).executeTakeFirstOrThrow()).id);
      }
      const asked = {
        tenant_profile_id: id,
        purpose: 'connect' as const,
        sources: [...new Set(input.sources)],
        selected_sites,
        take_access,
      };
      return insertLink(trx, actor, asked, input);
    });
  },
});

interface Address {
  tenant_id: string;
  cloud: Cloud;
}

async function findAddress(context: Context, input: Input): Promise<Address> {
  const existing = input.tenant_profile_id ? await findTenant(context, input.tenant_profile_id) : undefined;
  const cloud = input.cloud ?? existing?.cloud ?? 'commercial';
  if (input.domain && input.tenant_id) throw invalidField('domain', 'Give a tenant id or a domain, not both.');
  const found = input.domain && (await lookUpTenant(cloud, input.domain, LOOK_UP_SECONDS).catch(keepRemote));
  if (found instanceof Error) throw invalidField('domain', found.message);
  const tenant_id = found || input.tenant_id || existing?.tenant_id;
  if (!tenant_id) throw invalidField('tenant_id', 'Give a tenant id or a domain.');
  return { tenant_id, cloud };
}

async function customerFor(
  trx: Transaction,
  actor: Actor,
  { tenant_profile_id, name, domain }: Input,
  address: Address,
) {
  if (!tenant_profile_id) {
    if (!name) throw invalidField('name', 'This is required.');
    return insertTenant(trx, actor, { name, ...address });
  }
  const tenant = await lockTenant(trx, actor, tenant_profile_id);
  if (tenant.tenant_id && (tenant.tenant_id !== address.tenant_id || tenant.cloud !== address.cloud)) {
    throw invalidField(
      domain ? 'domain' : 'tenant_id',
      `${tenant.name} is another tenant (${tenant.tenant_id}). Correct the customer first.`,
    );
  }
  return tenant;
}

/** The link installs the newest certificate, so make one unless there is one with life left in it. */
async function ensureCertificate(trx: Transaction, actor: Actor, connectionId: string) {
  const pem = (await findCredential(trx, connectionId))?.certificate_pem;
  if (!pem || isDueForRenewal(pem)) await addCertificate(trx, actor, connectionId);
}
