import { expect, test } from 'vitest';
import { guid } from '@/server/testing/tenant-parts';
import type { PostedFormat } from '../vocabulary';
import { type Alert, TEST_ALERT } from './alert';
import { render } from './render';

const alertOf = (text: string): Alert => ({
  customer: { id: guid(0), name: text.slice(0, 200) },
  scan: { id: guid(99), status: 'cancelled' },
  total: 1200,
  counts: { critical: 2, high: 1198, medium: 0, low: 0 },
  findings: Array.from({ length: 25 }, (_, i) => ({
    id: guid(i + 1),
    reason: 'opened',
    severity: i < 2 ? 'critical' : 'high',
    check_id: 'sharepoint.added-permission',
    title: 'A check',
    summary: text,
    subject: `https://acme.sharepoint.com/sites/${text}`,
  })),
});

const bodyOf = (format: PostedFormat, text: string) => render(format, alertOf(text), new Date(0));

/** Every object in a message that has a text. */
function textsOf(body: string) {
  const found: { type?: string; text: string }[] = [];
  JSON.parse(body, (_, value) => {
    if (typeof value?.text === 'string') found.push(value);
    return value;
  });
  return found;
}

test.each(['teams', 'slack'] as const)('%s gets counts, ten findings with links, and how many more', (format) => {
  const body = bodyOf(format, 'Acme').replaceAll('&amp;', '&');
  expect(body).toContain('1,200 new findings at Acme');
  expect(body).toContain('2 critical, 1,198 high. The scan was cancelled, so there may be more.');
  expect(body).toContain(`/findings?customer=${guid(0)}&finding=${guid(10)}`);
  expect(body).not.toContain(guid(11));
  expect(body).toContain('And 1,190 more.');
  expect(render(format, TEST_ALERT, new Date(0))).toContain('A test from Clearview');
});

test.each(['json', 'teams', 'slack'] as const)(
  '%s lists fewer findings when names are long, and counts the rest',
  (format) => {
    const body = bodyOf(format, '語&'.repeat(250));
    const listed = body.split('finding=').length - 1;
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual({ json: 20_000, teams: 14_000, slack: 12_000 }[format]);
    expect(listed).toBeGreaterThan(3);
    expect(listed).toBeLessThan(10);
    expect(body).toContain(format === 'json' ? `"omitted":${1200 - listed}` : `And 1,${200 - listed} more.`);
  },
);

const HOSTILE = '<!channel> <https://evil.example|click> [click](https://evil.example) *x*\n{{{DATE(2026)}}\u202e';

test("in Slack, a tenant's text is plain and escaped, and the header fits", () => {
  const body = bodyOf('slack', HOSTILE);
  const theirs = textsOf(body).filter(({ text }) => text.includes('channel'));
  expect(new Set(theirs.map(({ type }) => type))).toEqual(new Set(['plain_text', undefined]));
  expect(JSON.parse(body).mrkdwn).toBe(false);
  for (const { text } of theirs) expect(text).not.toMatch(/[<>\u202e]/);
  expect(JSON.parse(bodyOf('slack', '&'.repeat(200))).blocks[0].text.text.length).toBeLessThanOrEqual(150);
});

test('in Teams, all text is in runs, which know no Markdown', () => {
  const texts = textsOf(bodyOf('teams', HOSTILE));
  expect(new Set(texts.map(({ type }) => type))).toEqual(new Set(['TextRun']));
  for (const { text } of texts) expect(text).not.toMatch(/\{\{|[\n\u202e]/);
});
