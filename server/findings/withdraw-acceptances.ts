import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { auditedAcceptance, changeFinding, changeFindings, type Decision } from './change-findings';
import { type Finding, NOT_ACCEPTED } from './life-cycle';
import { bulkResults, byIds, findingSchema } from './schemas';

const withdrawing: Decision = (before) => {
  if (before.state !== 'accepted')
    return { refusal: `This finding is ${before.state}, so there is no acceptance to withdraw.` };
  const after: Finding = { ...before, ...NOT_ACCEPTED, state: 'open' };
  return {
    after,
    event: { kind: 'acceptance_withdrawn' },
    audit: {
      action: 'finding.acceptance_withdrawn',
      before: auditedAcceptance(before),
      after: auditedAcceptance(after),
    },
  };
};

export const withdrawAcceptance = defineUseCase({
  access: 'operator',
  input: byId,
  output: findingSchema,
  run: (context, { id }) => changeFinding(context, id, withdrawing),
});

export const withdrawAcceptances = defineUseCase({
  access: 'operator',
  input: byIds,
  output: bulkResults,
  run: (context, { ids }) => changeFindings(context, ids, withdrawing),
});
