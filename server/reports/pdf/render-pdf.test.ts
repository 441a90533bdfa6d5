import { expect, test } from 'vitest';
import { pdfText } from '@/server/testing/pdf-text';
import { cleanReport, hugeReport, SAMPLE_BRAND } from '@/server/testing/sample-report-content';
import { renderPdf } from './render-pdf';

const { signal } = new AbortController();
const failure = (why: string) => ({ code: 'internal', message: `The PDF could not be drawn: ${why}` });

test('the thread hands back a PDF', async () => {
  expect(await pdfText(await renderPdf(cleanReport(), SAMPLE_BRAND, signal))).toContain('Nothing needs your attention');
});

test('a fault in the thread is named', async () => {
  const content = cleanReport();
  content.spec.period = { ...content.spec.period, timeZone: 'Mars/Olympus' };
  await expect(renderPdf(content, SAMPLE_BRAND, signal)).rejects.toMatchObject(
    failure('Invalid time zone specified: Mars/Olympus'),
  );
});

test.each([
  [{ seconds: 0, heapMegabytes: 384 }, 'it took more than 0 seconds.'],
  [{ seconds: 100, heapMegabytes: 16 }, 'it needs more than 16 MB.'],
])('a thread that passes %o is ended', async (limits, why) => {
  await expect(renderPdf(hugeReport(), SAMPLE_BRAND, signal, limits)).rejects.toMatchObject(failure(why));
});

test('aborting ends the thread with the reason given, and starts no other', async () => {
  const controller = new AbortController();
  const reason = new Error('The worker is stopping.');
  const rendering = renderPdf(hugeReport(), SAMPLE_BRAND, controller.signal);
  controller.abort(reason);
  await expect(rendering).rejects.toBe(reason);
  await expect(renderPdf(cleanReport(), SAMPLE_BRAND, controller.signal)).rejects.toBe(reason);
});
