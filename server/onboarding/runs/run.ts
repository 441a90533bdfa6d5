import type { Transaction } from '@/db/connect';
import { type AuditAction, recordAudit } from '@/server/audit/record-audit';
import { Patience } from '@/server/connections/patience';
import type { Work } from '@/server/scans/source';
import { auditedAs, type LinkRow, linkActor, lockLink } from '../links/link-queries';
import type { Problem, Step } from '../schemas';
import type { StepName } from '../vocabulary';
import { isUnderWay, updateLink, withSteps } from './run-state';

/** A reason to stop that the administrator can act on. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** The link was revoked, or a newer run has taken over. */
export class Superseded extends Error {}

/** One attempt at a link's work, which shows its progress on the link. */
export class Run {
  readonly patience: Patience;

  constructor(
    readonly work: Work,
    readonly link: LinkRow,
  ) {
    this.patience = new Patience(work, ({ answer, message }) =>
      // What Graph says of an object that has not replicated yet would only alarm.
      this.setSteps((step) => isUnderWay(step) && { status: 'waiting', detail: answer.status ? null : message }),
    );
  }

  get actor() {
    return linkActor(this.link);
  }

  /** Runs `change` under the link's lock, if this is still the link's run. */
  change<Result>(change: (trx: Transaction, link: LinkRow) => Promise<Result>): Promise<Result> {
    return this.work.db.transaction().execute(async (trx) => {
      const link = await lockLink(trx, this.link.id);
      if (!link || link.run_id !== this.link.run_id) throw new Superseded();
      return change(trx, link);
    });
  }

  audit(trx: Transaction, action: AuditAction, after: object) {
    return recordAudit(trx, this.actor, { action, ...auditedAs(this.link), after });
  }

  async step<Result>(name: StepName, work: () => Promise<Result>, detailOf?: (result: Result) => string | null) {
    await this.setSteps((step) => step.name === name && { status: 'running', detail: null });
    const result = await work();
    await this.setSteps((step) => step.name === name && { status: 'done', detail: detailOf?.(result) ?? null });
    return result;
  }

  setSteps(change: (step: Step) => Partial<Step> | false) {
    return this.change((trx, link) => updateLink(trx, link, { steps: withSteps(link, change) }));
  }
}
