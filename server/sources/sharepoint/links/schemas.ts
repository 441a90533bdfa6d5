import { z } from 'zod';
import { count, time } from '@/server/schemas';

export const linkRefreshSchema = z
  .object({
    id: z.guid(),
    link_types: z.array(z.string()),
    status: z.enum(['queued', 'running', 'completed', 'completed_with_errors', 'failed']),
    links_total: count,
    links_read: count,
    links_unread: count.meta({ description: 'Links that keep what the scan read, for the reason in message.' }),
    message: z.string().nullable(),
    created_at: time,
    finished_at: time.nullable(),
  })
  .meta({ id: 'LinkRefresh' });
