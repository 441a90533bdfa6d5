import { once } from 'node:events';
import { linkSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ConfigError } from '@/server/config';

const ANSWER_TIMEOUT_MS = 5000;

export class DirectoryInUseError extends ConfigError {}

/**
 * Keeps a second launcher out of the data directory until the result is disposed of.
 *
 * A process id alone cannot tell a live holder from a dead one: after a reboot, and in every container, the same id
 * comes round again. So the lock file also names a loopback port, on which the holder says which directory it holds.
 */
export async function lockDirectory(dataDir: string): Promise<Disposable> {
  const { dev, ino } = statSync(dataDir, { bigint: true });
  const identity = `clearview ${dev}:${ino}`;
  const beacon = createServer((socket) => socket.on('error', () => socket.destroy()).end(identity));
  await once(beacon.listen(0, '127.0.0.1'), 'listening');
  const { port } = beacon.address() as AddressInfo;

  const file = join(dataDir, 'launcher.lock');
  while (!createExclusively(file, `${process.pid} ${port}\n`)) {
    const holder = readFileSync(file, 'utf8');
    const [holderPid, holderPort] = holder.split(' ').map(Number);
    if (holderPort && holderPort !== port && (await isHeld(holderPort, identity))) {
      beacon.close();
      throw new DirectoryInUseError(`Another Clearview (process ${holderPid}) is already using ${dataDir}.`);
    }
    // While we asked, a rival may have replaced the stale lock with its own.
    if (readFileSync(file, 'utf8') === holder) rmSync(file);
  }
  return {
    [Symbol.dispose]() {
      rmSync(file, { force: true });
      beacon.close();
    },
  };
}

/** Linking a finished file means that nobody reads a lock which is still empty. */
function createExclusively(file: string, content: string): boolean {
  const draft = `${file}.${crypto.randomUUID()}`;
  writeFileSync(draft, content);
  try {
    linkSync(draft, file);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  } finally {
    rmSync(draft);
  }
}

async function isHeld(port: number, identity: string): Promise<boolean> {
  const signal = AbortSignal.timeout(ANSWER_TIMEOUT_MS);
  try {
    return (await text(connect({ port, host: '127.0.0.1', signal }))) === identity;
  } catch {
    // A refusal means that the holder is gone. Silence may be a holder that was suspended with Ctrl-Z.
    return signal.aborted;
  }
}
