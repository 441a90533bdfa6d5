import { withoutQuote } from '@/server/clients/remote-error';
import type { Words } from '../words';
import { reportOfSource } from './finding-wording';

/** Turns a stored message, which is English and for a technician, into its cause in the report's language. */

const CAUSES = [
  ['cancelled', /^Cancelled (by|because) /],
  ['workerFailed', /^Clearview's worker stopped or failed/],
  ['notConnected', /^This (scan's credentials are gone|customer has no (client id|certificate) yet)/],
  ['timeLimit', /The time limit of [\d.]+ seconds/],
  [
    'unavailable',
    /is busy|is not available \(|as too many \(429\)|keeps failing on this|did not answer within|could not be reached \(/,
  ],
  ['signIn', /\(AADSTS\d+\)|Entra gave no token|refused the token \(401\)/],
  ['permission', /Graph refused access \(/],
] as const;

function causeOf(message: string, words: Words, source?: string) {
  const cause = CAUSES.find(([, pattern]) => pattern.test(message))?.[0];
  if (cause) return words.t(`content.reasons.${cause}`);
  return source && reportOfSource(source)?.wordReason(message, words);
}

/** Never with Microsoft's own words, of which the history keeps only the latest. */
export function wordReason(stored: string, words: Words, source?: string) {
  const message = withoutQuote(stored);
  return causeOf(message, words, source) ?? message;
}

const FIRST_GAP = /^(?<part>.+?): (?<why>.+?)(?: (?<others>\d+) other parts? (?:was|were) not read either\.)?$/s;

/** For a target that was read in part, whose message names the first gap and counts the rest. */
export function wordPartial(stored: string, words: Words, source: string) {
  const { part, why, others = '0' } = FIRST_GAP.exec(withoutQuote(stored))?.groups ?? {};
  if (!part || !why) return wordReason(stored, words, source);
  return words.t('content.reasons.partial', { part, others: Number(others), cause: wordReason(why, words, source) });
}
