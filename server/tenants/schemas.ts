import { z } from 'zod';
import { jobSchema } from '../scans/schemas';
import { line, time } from '../schemas';

export const clientSecret = line(1000).min(1, { error: 'This is required.' });

export const credentialSchema = z
  .object({
    id: z.guid(),
    kind: z.enum(['certificate', 'secret']),
    thumbprint: z.string().nullable().meta({ description: 'SHA-1 in hexadecimal, as Entra shows it.' }),
    expires_at: time.nullable(),
    created_at: time,
    warning: z.string().nullable(),
  })
  .meta({ id: 'Credential' });

export const tenantSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    tenant_id: z.guid().nullable().meta({ description: 'Null for a customer without a Microsoft connection.' }),
    client_id: z.guid().nullable(),
    sharepoint_hosts: z.array(z.string()).meta({ description: 'The hosts that Microsoft has named for this tenant.' }),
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
