import { useTranslations } from 'next-intl';
import type { PDFPageProxy } from 'pdfjs-dist';
import { type RefObject, useEffect, useRef, useState } from 'react';
import { Callout } from '@/components/ui/callout';
import type { Language } from '@/server/i18n/languages';

/** Twice the widest that a page is shown, which is sharp on a dense screen and when a phone zooms in. */
const DRAWN_WIDTH = 1600;

export function PdfPage({ page, total, language }: { page: PDFPageProxy; total: number; language: Language }) {
  const t = useTranslations('reports.preview');
  const sheet = useRef<HTMLElement>(null);
  const isNear = useIsNear(sheet);
  const [failed, setFailed] = useState(false);
  const [text, setText] = useState('');
  const { width, height } = page.getViewport({ scale: 1 });

  useEffect(() => {
    textOf(page).then(setText, () => setFailed(true));
  }, [page]);

  return (
    <figure
      ref={sheet}
      aria-label={t('page', { number: page.pageNumber, total })}
      style={{ aspectRatio: width / height }}
      className="relative w-full max-w-200 overflow-hidden rounded-xs bg-white shadow-control ring-1 ring-line-strong"
    >
      {failed && <Callout kind="error">{t('undrawn')}</Callout>}
      {/* A drawn page takes 14 MB, so only those near the screen have a canvas. */}
      {isNear && <Drawing page={page} onFailed={setFailed} />}
      <p lang={language} className="sr-only">
        {text}
      </p>
    </figure>
  );
}

function Drawing({ page, onFailed }: { page: PDFPageProxy; onFailed: (failed: boolean) => void }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return;
    const viewport = page.getViewport({ scale: DRAWN_WIDTH / page.getViewport({ scale: 1 }).width });
    Object.assign(canvas.current, { width: viewport.width, height: viewport.height });
    const task = page.render({ canvas: canvas.current, viewport });
    task.promise.catch((error: Error) => onFailed(error.name !== 'RenderingCancelledException'));
    return () => task.cancel();
  }, [page, onFailed]);
  return <canvas ref={canvas} className="size-full" />;
}

/** For screen readers, and for the browser's search. Safari cannot iterate a stream, as `getTextContent` does. */
async function textOf(page: PDFPageProxy) {
  const reader = page.streamTextContent().getReader();
  let text = '';
  for (let part = await reader.read(); !part.done; part = await reader.read())
    for (const { str, hasEOL } of part.value.items) text += hasEOL ? `${str} ` : str;
  return text;
}

function useIsNear(element: RefObject<HTMLElement | null>) {
  const [isNear, setIsNear] = useState(false);
  useEffect(() => {
    if (!element.current) return;
    const observer = new IntersectionObserver((entries) => setIsNear(Boolean(entries.at(-1)?.isIntersecting)), {
      rootMargin: '100% 0px',
    });
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isNear;
}
