import { describe, expect, test } from 'vitest';
import {
  cleanReport,
  neverScannedReport,
  severalCustomersReport,
  typicalReport,
} from '@/server/testing/sample-report-content';
import type { Coverage, Figures, ReportContent, SeverityCounts } from '../content/report-content';
import { periodOfDays } from '../periods/period';
import { wordsIn } from '../words';
import { caveatsOf, headlineOf, periodNoteOf, storyOf } from './verdict';

const words = wordsIn('en', 'Europe/Amsterdam');
const clean = cleanReport();

const withFigures = (open: Partial<SeverityCounts>, rest: Partial<Figures> = {}): ReportContent => ({
  ...clean,
  figures: { ...clean.figures, ...rest, open: { ...clean.figures.open, ...open } },
});
const withCoverage = (coverage: Partial<Coverage>, content = clean): ReportContent => ({
  ...content,
  coverage: { ...content.coverage, ...coverage },
});
const gap = { customer: 'Harbour Bakery', text: 'The users could not be read.' };

describe('the headline', () => {
  test.each([
    [withFigures({ critical: 1, high: 9 }), '1 critical finding needs action now'],
    [withFigures({ high: 1200, low: 1 }), '1,200 serious findings need attention soon'],
    [withFigures({ medium: 3 }), 'Nothing urgent is open'],
    [withFigures({}, { accepted: 2 }), 'Only accepted risks remain'],
    [clean, 'Nothing needs your attention'],
    [neverScannedReport(), 'Nothing has been examined yet'],
  ])('follows the worst that is open: %$', (content, headline) => {
    expect(headlineOf(content, words)).toBe(headline);
  });

  test.each<[Partial<Coverage>, string]>([
    [{ unread: typicalReport().coverage.unread }, '1 site could not be read in full.'],
    [{ gaps: { rows: [gap], total: 1 } }, gap.text],
    [{ gaps: { rows: [gap, gap], total: 2 } }, 'The examination has 2 gaps'],
    [{ scansInPeriod: 0 }, 'last read on 31 March 2026 at 04:10.'],
    [{ examined: { rows: [], total: 0 } }, 'No site was examined.'],
    [{ selectedOnly: true }, 'Only selected sites are watched.'],
  ])('never sounds clean when something was not seen: %$', (coverage, caveat) => {
    expect(caveatsOf(withCoverage(coverage), words)).toEqual([expect.stringContaining(caveat)]);
    for (const content of [clean, withFigures({ low: 1 }), withFigures({}, { accepted: 1 })])
      expect(headlineOf(withCoverage(coverage, content), words)).toMatch(/, but the picture is incomplete$/);
  });

  test('counts a customer that was never scanned as not seen', () => {
    const content = { ...clean, customers: severalCustomersReport().customers };
    expect(caveatsOf(content, words)).toEqual(['1 customer has never been scanned.']);
  });
});

describe('the story', () => {
  test('gives the change, and keeps what was closed apart from what was fixed', () => {
    expect(storyOf(typicalReport(), words)).toBe(
      'At the end of 31 March 2026, 23 findings were open. That is 5 fewer than at the end of the period before. ' +
        'In this period 5 findings appeared and 7 were fixed. 1 finding was closed without being fixed.',
    );
    expect(storyOf(withFigures({ low: 2 }), words)).toContain('That is 2 more than');
    expect(storyOf(clean, words)).toContain('That is the same as');
  });

  test('says what a clean report rests on', () => {
    expect(storyOf(clean, words)).toMatch(/^7 sites were examined in full\./);
    expect(storyOf(withCoverage({ selectedOnly: true }), words)).not.toContain('examined in full');
  });

  test('does not compare with a time of which nothing is known', () => {
    expect(storyOf({ ...typicalReport(), before: null }, words)).toContain('there is nothing to compare with');
    expect(storyOf(neverScannedReport(), words)).toMatch(/^This report cannot say whether your information is safe/);
  });

  test('of an empty period has a state and no movement', () => {
    const period = periodOfDays('2026-04-01', '2026-03-31', 'Europe/Amsterdam');
    const content = { ...typicalReport(), spec: { ...clean.spec, period } };
    expect(periodNoteOf(content, words)).toContain('no whole day yet');
    expect(storyOf(content, words)).toBe('At the end of 31 March 2026, 23 findings were open.');
  });

  test('of a period that is not over names the moment', () => {
    const content = { ...typicalReport(), spec: { ...clean.spec, asOf: new Date('2026-03-20T09:00:00Z') } };
    expect(periodNoteOf(content, words)).toContain('shows the state on 20 March 2026 at 10:00.');
    expect(storyOf(content, words)).toMatch(/^At that time, 23 findings were open\./);
    expect(periodNoteOf(clean, words)).toBeNull();
  });
});
