import { getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';

export async function readPdf<Result>(bytes: Uint8Array, read: (pdf: PDFDocumentProxy) => Promise<Result>) {
  // PDF.js takes over the memory that it is given, and refuses a Buffer.
  const task = getDocument({ data: Uint8Array.from(bytes), verbosity: 0 });
  try {
    return await read(await task.promise);
  } finally {
    await task.destroy();
  }
}

/** The text of each page, with one space for any line break or run of spaces. */
export const pdfPages = (bytes: Uint8Array) =>
  readPdf(bytes, (pdf) =>
    Promise.all(
      Array.from({ length: pdf.numPages }, async (_, index) => {
        const { items } = await (await pdf.getPage(index + 1)).getTextContent();
        const pieces = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? ' ' : '') : ''));
        return pieces.join('').replace(/\s+/g, ' ');
      }),
    ),
  );

/** A long address can be wrapped, so look for one in `withoutSpaces(text)`. */
export const pdfText = async (bytes: Uint8Array) => (await pdfPages(bytes)).join(' ');

export const withoutSpaces = (text: string) => text.replace(/\s+/g, '');
