import { defineUseCase } from '../access/use-case';
import { byId } from '../schemas';
import { changeFinding, changeFindings, type Decision } from './change-findings';
import { bulkResults, byIds, findingSchema, note } from './schemas';

const commentFields = { text: note(4000) };

const commenting =
  (text: string): Decision =>
  (finding) => ({
    after: finding,
    event: { kind: 'commented', text },
    audit: { action: 'finding.commented', after: { comment: text } },
  });

export const commentOnFinding = defineUseCase({
  access: 'operator',
  input: byId.extend(commentFields),
  output: findingSchema,
  run: (context, { id, text }) => changeFinding(context, id, commenting(text)),
});

export const commentOnFindings = defineUseCase({
  access: 'operator',
  input: byIds.extend(commentFields),
  output: bulkResults,
  run: (context, { ids, text }) => changeFindings(context, ids, commenting(text)),
});
