import { type Context, defineUseCase } from '../access/use-case';
import { now } from '../clock';
import { invalidField } from '../errors';
import { dayOrTime, toInstant } from '../moments';
import { byId } from '../schemas';
import { getSettings } from '../settings/get-settings';
import { auditedAcceptance, changeFinding, changeFindings, type Decision } from './change-findings';
import type { Finding } from './life-cycle';
import { bulkResults, byIds, findingSchema, note } from './schemas';

const acceptanceFields = { reason: note(1000), until: dayOrTime };

async function accepting(context: Context, input: { reason: string; until: string }): Promise<Decision> {
  const until = toInstant(input.until, (await getSettings(context, {})).time_zone);
  if (until <= now()) throw invalidField('until', 'This must be in the future.');
  if (until.getUTCFullYear() > 9999) throw invalidField('until', 'This is too far in the future.');

  return (before) => {
    if (before.state === 'resolved') return { refusal: 'This finding is resolved, so there is nothing to accept.' };
    const after: Finding = {
      ...before,
      state: 'accepted',
      accepted_by: context.actor.name,
      accepted_reason: input.reason,
      accepted_until: until,
    };
    return {
      after,
      event: { kind: 'accepted', text: input.reason, acceptedUntil: until },
      audit: { action: 'finding.accepted', before: auditedAcceptance(before), after: auditedAcceptance(after) },
    };
  };
}

export const acceptFinding = defineUseCase({
  access: 'operator',
  input: byId.extend(acceptanceFields),
  output: findingSchema,
  run: async (context, { id, ...input }) => changeFinding(context, id, await accepting(context, input)),
});

export const acceptFindings = defineUseCase({
  access: 'operator',
  input: byIds.extend(acceptanceFields),
  output: bulkResults,
  run: async (context, { ids, ...input }) => changeFindings(context, ids, await accepting(context, input)),
});
