import { z } from 'zod';
import type { Database } from '@/db/connect';
import { notFound } from '@/server/errors';
import { count, time } from '@/server/schemas';
import { type Alert, alertSchema } from '../messages/alert';
import { DELIVERY_PROBLEMS, DELIVERY_STATUSES, type DeliveryProblem } from '../vocabulary';

export const deliverySchema = z
  .object({
    id: z.guid().meta({ description: 'Sent as webhook-id with signed JSON, the same in every attempt.' }),
    webhook_id: z.guid(),
    webhook_name: z.string(),
    alert: alertSchema,
    status: z.enum(DELIVERY_STATUSES),
    attempts: count,
    problem: z.enum(DELIVERY_PROBLEMS).nullable().meta({ description: 'Why the latest attempt failed.' }),
    response_status: z.number().int().nullable().meta({ description: "The receiver's HTTP status." }),
    mail_id: z.guid().nullable().meta({ description: 'The mail of the latest attempt, if that was one.' }),
    created_at: time,
    attempted_at: time.nullable(),
    next_attempt_at: time.nullable(),
  })
  .meta({ id: 'Delivery' });

export const selectDeliveries = (db: Database) =>
  db
    .selectFrom('webhook_deliveries as delivery')
    .innerJoin('webhooks', 'webhooks.id', 'webhook_id')
    .selectAll('delivery')
    .select('webhooks.name as webhook_name')
    .$narrowType<{ alert: Alert; problem: DeliveryProblem | null }>();

export const loadDelivery = (db: Database, id: string) =>
  selectDeliveries(db)
    .where('delivery.id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('delivery'));
