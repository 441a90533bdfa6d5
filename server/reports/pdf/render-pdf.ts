import { Worker } from 'node:worker_threads';
import type { Brand } from '@/server/branding/brand';
import { AppError } from '@/server/errors';
import type { ReportContent } from '../content/report-content';

export interface PdfOrder {
  content: ReportContent;
  brand: Brand;
}

const LIMITS = { seconds: 180, heapMegabytes: 384 };

/**
 * Draws in a thread, because layout blocks the event loop for seconds and the worker would miss its heartbeats. Unlike
 * a process, a thread cannot outlive a killed worker. Each PDF gets a new one, so nothing of it is left for the next.
 */
export async function renderPdf(
  content: ReportContent,
  brand: Brand,
  signal: AbortSignal,
  { seconds, heapMegabytes } = LIMITS,
): Promise<Uint8Array> {
  signal.throwIfAborted();
  const { entry, execArgv } = threadProgram();
  const thread = new Worker(entry, {
    workerData: { content, brand } satisfies PdfOrder,
    env: { NODE_ENV: 'production' },
    execArgv,
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: 24 },
  });

  const { promise, resolve, reject } = Promise.withResolvers<Uint8Array>();
  const fail = (why: string, cause?: unknown) =>
    reject(Object.assign(new AppError('internal', `The PDF could not be drawn: ${why}`), { cause }));
  const abort = () => reject(signal.reason);
  const deadline = setTimeout(() => fail(`it took more than ${seconds} seconds.`), seconds * 1000);
  signal.addEventListener('abort', abort);
  thread.once('message', resolve);
  thread.once('exit', () => fail('the renderer stopped before it was done.'));
  thread.on('error', (error: NodeJS.ErrnoException) =>
    fail(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `it needs more than ${heapMegabytes} MB.` : error.message, error),
  );

  try {
    return await promise;
  } finally {
    clearTimeout(deadline);
    signal.removeEventListener('abort', abort);
    await thread.terminate();
  }
}

/** Every bundle has `dist/pdf.mjs` beside it. Tests and `npm run dev` run the sources. */
function threadProgram() {
  const bundled = import.meta.filename.endsWith('.mjs');
  return {
    entry: `${import.meta.dirname}/${bundled ? 'pdf.mjs' : 'thread.ts'}`,
    execArgv: bundled ? [] : ['--import=tsx'],
  };
}
