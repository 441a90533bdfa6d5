import type { PDFPageProxy } from 'pdfjs-dist';
import { useEffect, useState } from 'react';
import { apiUrl, send } from '@/components/api/client';

interface Opened {
  runId?: string;
  pages?: PDFPageProxy[];
  error?: Error;
}

/** The pages of a run's PDF, which stay open until the run changes or the component goes. */
export function usePdf(runId: string | undefined): Opened {
  const [opened, setOpened] = useState<Opened>({});
  useEffect(() => {
    if (!runId) return;
    const leaving = new AbortController();
    openPdf(runId, leaving.signal).then(
      (pages) => leaving.signal.aborted || setOpened({ runId, pages }),
      (error) => leaving.signal.aborted || setOpened({ runId, error }),
    );
    return () => leaving.abort();
  }, [runId]);
  return opened.runId === runId ? opened : {};
}

async function openPdf(id: string, signal: AbortSignal) {
  const [pdfjs, data] = await Promise.all([
    // The other build needs language features that the browsers of many phones lack.
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    send(apiUrl('downloadReportFile', { id }), { signal }).then((response) => response.arrayBuffer()),
  ]);
  signal.throwIfAborted();
  pdfjs.GlobalWorkerOptions.workerSrc = String(new URL('pdfjs-dist/legacy/build/pdf.worker.min.mjs', import.meta.url));
  const task = pdfjs.getDocument({ data, useWasm: false });
  signal.addEventListener('abort', () => void task.destroy());
  const document = await task.promise;
  return Promise.all(Array.from({ length: document.numPages }, (_, index) => document.getPage(index + 1)));
}
