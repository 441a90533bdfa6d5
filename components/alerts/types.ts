import type { OperationOutput } from '@/server/api/handlers';

export type Webhook = OperationOutput<'getWebhook'>;
export type Delivery = OperationOutput<'getDelivery'>;
