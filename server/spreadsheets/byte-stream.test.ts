import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { streamCsv } from './csv';
import type { Sheet } from './sheet';
import { streamWorkbook } from './workbook';

const TOTAL_ROWS = 20_000;

/** A sheet that tells how far it was read, and whether it was closed. */
function watchedSheet(failure?: Error) {
  const source = { read: 0, closed: false };
  async function* rows() {
    try {
      while (source.read < TOTAL_ROWS) yield [`Row ${source.read++}`];
      if (failure) throw failure;
    } finally {
      source.closed = true;
    }
  }
  return { source, sheet: { name: 'Rows', columns: [{ header: 'Name', width: 10 }], rows: rows() } };
}

describe.each([
  ['a workbook', (sheet: Sheet) => streamWorkbook([sheet], { timeZone: 'UTC' })],
  ['a CSV file', streamCsv],
])('the stream of %s', (_name, stream) => {
  it('reads no further than its reader, and closes the rows when cancelled', async () => {
    const { source, sheet } = watchedSheet();
    const reader = stream(sheet).getReader();
    await setImmediate();
    expect(source.read).toBe(0);

    await reader.read();
    const readForOneChunk = source.read;
    await setImmediate();
    expect(source.read).toBe(readForOneChunk);
    expect(source.read).toBeLessThan(TOTAL_ROWS / 4);

    await reader.cancel();
    expect(source).toEqual({ read: readForOneChunk, closed: true });
  });

  it('can be cancelled in the middle of a read', async () => {
    const { source, sheet } = watchedSheet();
    const reader = stream(sheet).getReader();
    await reader.read();
    await Promise.all([reader.read(), reader.cancel()]);
    expect(source.closed).toBe(true);
  });

  it('fails when the rows do', async () => {
    const failure = new Error('The connection was lost.');
    await expect(stream(watchedSheet(failure).sheet).pipeTo(new WritableStream())).rejects.toBe(failure);
  });
});
