import { RemoteError, type WriteAnswer } from '../clients/remote-error';
import type { ReadBack } from './fixer';
import type { Move } from './items';

export const INTERRUPTED: WriteAnswer = { kind: 'unknown', message: 'The worker was interrupted during the write.' };

/** What is read afterwards decides. The write's own answer only explains. */
export function outcomeOf(answer: WriteAnswer, read: ReadBack | RemoteError): Move {
  if (read instanceof RemoteError) {
    if (answer.kind === 'refused' || answer.kind === 'throttled') return { state: 'failed', reason: answer.message };
    return { state: 'verifying', reason: `It could not be read back, so the rescan decides. ${read.message}` };
  }
  const { after } = read;
  if (read.effect === 'part') return { state: 'incomplete', after, reason: read.shortfall };
  if (read.effect === 'whole') return { state: 'verifying', after };

  if (answer.kind === 'accepted')
    return { state: 'failed', after, reason: 'The write was accepted, but changed nothing.' };
  const unsure =
    answer.kind === 'unknown' ? ' Nothing had changed when it was read back, and it was not sent again.' : '';
  return { state: 'failed', after, reason: answer.message + unsure };
}
