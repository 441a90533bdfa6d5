import { abandonDelivery, deliverAlert } from '../alerts/deliveries/deliver-alert';
import { abandonMaintenance, maintainConnection } from '../connections/maintain-connection';
import { abandonReview, reviewFindings } from '../findings/review-findings';
import { abandonFix, runFix } from '../fixes/run-fix';
import { MAILS_AT_ONCE } from '../mail/outbox/pace';
import { abandonMail, sendMail } from '../mail/outbox/send-mail';
import { abandonOnboarding, runOnboarding } from '../onboarding/runs/run-onboarding';
import type { QueueName, QueuePayloads } from '../queue/queues';
import { abandonReport, makeReport } from '../reports/runs/make-report';
import { abandonPlanning, planScan } from '../scans/plan-scan';
import { abandonTarget, runTarget } from '../scans/run-target';
import type { Work } from '../scans/source';
import { abandonLinkRefresh, refreshLinks } from '../sources/sharepoint/links/refresh-links';
import { abandonResetRequest, answerResetRequest } from '../users/answer-reset-request';

type Handler<Name extends QueueName> = (work: Work, payload: QueuePayloads[Name], queueJobId: string) => Promise<void>;

export interface JobKind<Name extends QueueName> {
  /** May be called more than once for the same job, even at the same time. */
  run: Handler<Name>;
  /** Called when the queue has given up on the job. */
  abandon: Handler<Name>;
  /** How many run at once in one worker, as a part of WORKER_CONCURRENCY. */
  share: number;
  /** How many of one tenant all workers run together. Default: SCAN_TENANT_CONCURRENCY. */
  perTenant?: number;
}

export const JOBS: { [Name in QueueName]: JobKind<Name> } = {
  'plan-scan': { run: planScan, abandon: abandonPlanning, share: 0.5 },
  'scan-target': { run: runTarget, abandon: abandonTarget, share: 1 },
  'refresh-links': { run: refreshLinks, abandon: abandonLinkRefresh, share: 0.25 },
  'run-onboarding': { run: runOnboarding, abandon: abandonOnboarding, share: 2 },
  'deliver-alert': { run: deliverAlert, abandon: abandonDelivery, share: 1 },
  'send-mail': { run: sendMail, abandon: abandonMail, share: 0.5, perTenant: MAILS_AT_ONCE },
  'make-report': { run: makeReport, abandon: abandonReport, share: 0.125 },
  'make-scheduled-report': { run: makeReport, abandon: abandonReport, share: 0.125 },
  'answer-reset-request': { run: answerResetRequest, abandon: abandonResetRequest, share: 0.25 },
  'run-fix': { run: runFix, abandon: abandonFix, share: 0.25 },
  'check-connection': { run: maintainConnection, abandon: abandonMaintenance, share: 0.25 },
  'review-findings': { run: reviewFindings, abandon: abandonReview, share: 0.25 },
};
