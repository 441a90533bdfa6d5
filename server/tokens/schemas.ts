import { z } from 'zod';
import { ROLES } from '../access/roles';
import { time } from '../schemas';

export const tokenSchema = z
  .object({
    id: z.guid(),
    name: z.string(),
    role: z.enum(ROLES),
    tenant_profile_ids: z.array(z.guid()).nullable().meta({ description: 'Null when it reaches all customers.' }),
    expires_at: time.nullable(),
    last_used_at: time.nullable(),
    revoked_at: time.nullable(),
    created_at: time,
  })
  .meta({ id: 'ApiToken' });
