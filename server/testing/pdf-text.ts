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

const itemsByPage = (pdf: PDFDocumentProxy) =>
  Promise.all(
    Array.from({ length: pdf.numPages }, async (_, index) => {
      const { items } = await (await pdf.getPage(index + 1)).getTextContent();
      return items.filter((item) => 'str' in item);
    }),
  );

/** The text of each page, with one space for any line break or run of spaces. */
export const pdfPages = async (bytes: Uint8Array) =>
  (await readPdf(bytes, itemsByPage)).map((items) =>
    items
      .map(({ str, hasEOL }) => str + (hasEOL ? ' ' : ''))
      .join('')
      .replace(/\s+/g, ' '),
  );

/** A long address can be wrapped, so look for one in `withoutSpaces(text)`. */
export const pdfText = async (bytes: Uint8Array) => (await pdfPages(bytes)).join(' ');

export const withoutSpaces = (text: string) => text.replace(/\s+/g, '');

/** Where each piece of text stands on each page, in points from the lower left corner. Its top is that of a capital. */
export const pdfTextBoxes = async (bytes: Uint8Array) =>
  (await readPdf(bytes, itemsByPage)).map((items) =>
    items
      .filter(({ str }) => str.trim())
      .map(({ str: text, transform: [, , , , left, bottom], width, height }) => ({
        text,
        left: Number(left),
        bottom: Number(bottom),
        right: left + width,
        top: bottom + height * 0.7,
      })),
  );
