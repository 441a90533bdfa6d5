import { z } from 'zod';
import { CLOUD_NAMES } from '../clients/clouds';
import { jobSchema } from '../scans/schemas';
import { line, time } from '../schemas';
import { siteAddress } from '../sources/sharepoint/site-address-schema';
import { MAX_SELECTED_SITES } from './vocabulary';

export const clientSecret = line(1000).min(1, { error: 'This is required.' });

export const credentialSchema = z
  .object({
    id: z.guid(),
    kind: z.enum(['certificate', 'secret']),
    thumbprint: z.string().nullable().meta({ description: 'SHA-1 in hexadecimal, as Entra shows it.' }),
    expires_at: time.nullable(),
    days_left: z.number().int().nullable(),
    created_at: time,
    warning: z.string().nullable(),
  })
  .meta({ id: 'Credential' });

export const cloud = z.enum(CLOUD_NAMES);

export const selectedSites = z
  .array(siteAddress.transform(({ siteUrl }) => siteUrl))
  .min(1, { error: 'Name at least one site.' })
  .max(MAX_SELECTED_SITES, { error: `Name ${MAX_SELECTED_SITES} sites at most, or connect the whole tenant.` })
  .transform((urls) => [...new Map(urls.map((url) => [url.toLowerCase(), url])).values()])
  .meta({ description: 'For an app with Sites.Selected: the only sites that are covered. Null: the whole tenant.' });

const healthSchema = z
  .object({
    last_success_at: time.nullable(),
    checked_at: time.nullable(),
    problem: z.string().nullable().meta({ description: 'Why the latest check or scan could not connect.' }),
    missing_permissions: z.array(z.string()),
    rollover_problem: z.string().nullable().meta({ description: 'Why the certificate could not be renewed.' }),
  })
  .meta({ id: 'ConnectionHealth' });

const takeAccessAppSchema = z.object({
  client_id: z.guid(),
  credential: credentialSchema.nullable(),
  health: healthSchema,
  unrestored_sites: z.array(z.object({ site_url: z.string(), problem: z.string() })).meta({
    description: 'Sites on which the scan app still has access that was taken. Restoring is retried every minute.',
  }),
});

export const tenantSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    tenant_id: z.guid().nullable().meta({ description: 'Null for a customer without a Microsoft connection.' }),
    client_id: z.guid().nullable(),
    sharepoint_hosts: z.array(z.string()).meta({ description: 'The hosts that Microsoft has named for this tenant.' }),
    cloud,
    selected_sites: z.array(z.string()).nullable().meta({ description: 'If set, only these sites are covered.' }),
    health: healthSchema,
    take_access_app: takeAccessAppSchema.nullable(),
    unverified_client_id: z
      .guid()
      .nullable()
      .meta({ description: 'An app that onboarding made, and that does not work yet.' }),
    credential: credentialSchema.nullable(),
    pending_credential: credentialSchema
      .nullable()
      .meta({ description: 'A newer certificate, which takes over as soon as Entra accepts it.' }),
    latest_scan: jobSchema.nullable(),
    latest_tenant_scan: jobSchema
      .nullable()
      .meta({ description: 'The latest scan of the whole tenant that ran to its end.' }),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'TenantProfile' });

export const connectionStepSchema = z
  .object({
    step: z.enum(['token', 'graph', 'sharepoint']),
    status: z.enum(['passed', 'failed', 'not_tried']),
    message: z.string().meta({ description: 'What happened and, after a failure, what to do.' }),
  })
  .meta({ id: 'ConnectionStep' });
