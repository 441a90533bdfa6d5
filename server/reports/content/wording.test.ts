import { expect, onTestFinished, test } from 'vitest';
import en from '@/messages/en/documents/content.json';
import fr from '@/messages/fr/documents/content.json';
import nl from '@/messages/nl/documents/content.json';
import { explainEntraError } from '@/server/clients/entra-errors';
import { graphError } from '@/server/clients/graph';
import { sharePointError } from '@/server/clients/sharepoint/errors';
import { allChecks } from '@/server/findings/catalogue';
import type { Description } from '@/server/findings/past-descriptions';
import { LANGUAGES } from '@/server/i18n/languages';
import { ABANDONED_REASON } from '@/server/scans/retries';
import { SOURCES } from '@/server/sources';
import { skippedAsDefault } from '@/server/sources/sharepoint/plan-sites';
import { wordsIn } from '../words';
import { adviceOn, wordCheck, wordFinding } from './finding-wording';
import { wordPartial, wordReason } from './reason-wording';

const dutch = wordsIn('nl', 'UTC');

const findingOf = (check_id: string, more: Partial<Description> = {}): Description => ({
  id: 'id',
  source: String(check_id.split('.')[0]),
  check_id,
  key: 'scan',
  subject: 'https://acme.sharepoint.com/sites/hr/Lists/Leave/12_.000',
  place: null,
  place_title: null,
  summary: 'As stored.',
  rechecked: true,
  detail: {
    principal_name: 'Sales',
    principal_kind: 'site_group',
    role_name: 'Read',
    expires_at: '2026-03-01T00:00:00Z',
  },
  ...more,
});

test.each(Object.entries({ en, nl, fr }))('every check has its texts in %s', (_, { checks }) => {
  const translated = Object.entries(checks).flatMap(([source, ofSource]) =>
    Object.entries(ofSource).flatMap(([name, texts]) => Object.keys(texts).map((part) => `${source}.${name} ${part}`)),
  );
  const wanted = allChecks().flatMap(({ id }) => ['title', 'why', 'fix'].map((part) => `${id} ${part}`));
  expect(translated.sort()).toEqual(wanted.sort());
});

test.each(LANGUAGES)(
  'every check has a sentence in %s, also for a finding with an older, shorter detail',
  (language) => {
    for (const { id } of allChecks()) {
      const { summary } = wordFinding(findingOf(id), wordsIn(language, 'UTC'));
      expect(summary).toMatch(/^\p{Lu}.+\.$/u);
      expect(summary).not.toMatch(/As stored|undefined|null|NaN| {2}/);
    }
  },
);

test('a check without translations goes by its own texts, and one that is gone by its id', () => {
  const texts = { title: 'Title', why: 'Why.', fix: 'Fix.' };
  SOURCES.sharepoint.checks.push({ id: 'sharepoint.new', severity: 'low', ...texts });
  onTestFinished(() => void SOURCES.sharepoint.checks.pop());
  expect(wordCheck('sharepoint.new', dutch)).toEqual(texts);
  expect(wordFinding(findingOf('sharepoint.new'), dutch)).toEqual({ name: 'Item 12 in Leave', summary: 'As stored.' });
  expect(wordCheck('gone.check', dutch).title).toBe('gone.check');
  expect(wordFinding(findingOf('gone.check'), dutch).summary).toBe('As stored.');
});

test.each([
  [{ link_audience: 'anyone' }, nl.sharepoint.advice.anyone],
  [{ principal_kind: 'anonymous' }, nl.sharepoint.advice.anyone],
  [{ link_audience: 'organization', reaches: 'everyone' }, nl.sharepoint.advice.organizationLink],
  [{ link_audience: 'people', reaches: 'guests' }, nl.sharepoint.advice.guests],
  [{ principal_kind: 'guest' }, nl.sharepoint.advice.guests],
  [{ principal_kind: 'site_group', reaches: 'everyone' }, nl.sharepoint.advice.everyone],
  [{ principal_kind: 'everyone_except_external' }, nl.sharepoint.advice.everyone],
  [{ link_audience: 'anyone', link_expired: true }, nl.checks.sharepoint['added-permission']],
  [{ principal_kind: 'user' }, nl.checks.sharepoint['added-permission']],
])('the advice on an added permission follows whom it lets in: %o', (detail, advice) => {
  expect(adviceOn(findingOf('sharepoint.added-permission', { detail }), dutch)).toEqual(advice);
});

test('a certificate that had expired before the upgrade is not called valid', () => {
  const stored = findingOf('clearview.certificate-expiring', {
    summary: 'The app has a certificate that has expired.',
    detail: { expires_at: '2026-01-05T12:00:00.000Z' },
  });
  expect(wordFinding(stored, wordsIn('en', 'UTC')).summary).toBe('The app’s certificate expired on 5 Jan 2026.');
});

const reply = (status: number, said = 'No') => ({
  status,
  headers: new Headers({ location: 'https://acme.sharepoint.com/sites/new' }),
  text: JSON.stringify({ error: { code: 'x', message: { value: said } } }),
});
const fromSharePoint = (status: number, said?: string) => sharePointError(reply(status, said), 'certificate').message;

test.each([
  [fromSharePoint(401), nl.reasons.signIn],
  [fromSharePoint(403, 'The server is busy'), nl.sharepoint.reasons.locked],
  [fromSharePoint(404), nl.sharepoint.reasons.missing],
  [fromSharePoint(308), nl.sharepoint.reasons.redirected],
  [fromSharePoint(429), nl.reasons.unavailable],
  [fromSharePoint(500), nl.reasons.unavailable],
  [fromSharePoint(503), nl.reasons.unavailable],
  [graphError(reply(403), 'Sites.Read.All').message, nl.reasons.permission],
  [graphError(reply(503), 'Sites.Read.All').message, nl.reasons.unavailable],
  [explainEntraError('AADSTS700027').message, nl.reasons.signIn],
  [explainEntraError('AADSTS1: Trace ID 7').message, nl.reasons.signIn],
  [explainEntraError('AADSTS90033').message, nl.reasons.unavailable],
  [ABANDONED_REASON, nl.reasons.workerFailed],
  [skippedAsDefault('app catalog'), nl.sharepoint.reasons.appCatalog],
  [fromSharePoint(400, 'Request 7 is odd'), 'SharePoint refused the request (400).'],
])('the reason for: %s', (message, reason) => {
  expect(wordReason(message, dutch, 'sharepoint')).toBe(reason);
});

test('a site that was read in part names its first gap and counts the others', () => {
  const message = `https://acme/Docs: Its items could not be read. ${fromSharePoint(503)} 2 other parts were not read either.`;
  expect(wordPartial(message, dutch, 'sharepoint')).toBe(
    `Niet gelezen: https://acme/Docs en 2 andere onderdelen. ${nl.reasons.unavailable}`,
  );
});
