import type { Database } from '@/db/connect';

const PART_BYTES = 1024 * 1024;

/** One attempt at a run. */
export interface Claim {
  run_id: string;
  claim: string;
}

/** Returns the file's size. Its parts count only once the run has ended under this same claim. */
export async function storeFile(
  db: Database,
  claim: Claim,
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
  signal: AbortSignal,
) {
  let [position, size, stored] = [0, 0, 0];
  const pending: Uint8Array[] = [];
  async function flush() {
    signal.throwIfAborted();
    const bytes = Buffer.concat(pending.splice(0));
    await db
      .insertInto('report_file_parts')
      .values({ ...claim, position: position++, bytes })
      .execute();
    stored = size;
  }
  for await (const chunk of chunks) {
    pending.push(chunk);
    size += chunk.length;
    if (size - stored >= PART_BYTES) await flush();
  }
  if (size > stored) await flush();
  return size;
}

export async function* readFile(db: Database, runId: string, size: number): AsyncGenerator<Uint8Array, void> {
  for (let position = 0, read = 0; read < size; position++) {
    const { bytes } = await db
      .selectFrom('report_file_parts as part')
      .innerJoin('report_runs as run', (join) =>
        join.onRef('run.id', '=', 'part.run_id').onRef('run.claim', '=', 'part.claim'),
      )
      .select('bytes')
      .where((eb) => eb.and({ 'part.run_id': runId, 'part.position': position }))
      .executeTakeFirstOrThrow(() => new Error('The file was deleted while it was being read.'));
    read += bytes.length;
    yield bytes;
  }
}
