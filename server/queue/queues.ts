/** Every kind of background job, and what it carries. `retries` counts the passing faults met so far. */
export interface QueuePayloads {
  'plan-scan': { jobId: string; retries: number };
  'scan-target': { targetId: string; retries: number };
  'refresh-links': { refreshId: string };
  'run-onboarding': { linkId: string; runId: string };
  'deliver-alert': { webhookId: string; deliveryId: string };
  'send-mail': { mailId: string };
  'make-report': { runId: string };
  'make-scheduled-report': { runId: string };
  'answer-reset-request': { userId: string | null };
  'run-fix': { fix_id: string; tenant_profile_id: string };
  'check-connection': { connectionId: string };
  'review-findings': { tenantProfileId: string; actorName: string };
}

export type QueueName = keyof QueuePayloads;

export const QUEUE_NAMES = [
  'plan-scan',
  'scan-target',
  'refresh-links',
  'run-onboarding',
  'deliver-alert',
  'send-mail',
  'make-report',
  'make-scheduled-report',
  'answer-reset-request',
  'run-fix',
  'check-connection',
  'review-findings',
] as const satisfies QueueName[];

/** The shortest that pg-boss allows. It decides how soon a killed worker's job is taken up again. */
export const HEARTBEAT_SECONDS = 10;

/** How often a job is handed out again after its worker died or it threw. */
export const MAX_REDELIVERIES = 5;

/** Where a job goes after that, so that whatever waits for it can be marked as failed. */
export const abandonedQueue = (name: QueueName) => `${name}-abandoned`;
