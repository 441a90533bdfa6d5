import { renameSync, rmSync, writeFileSync } from 'node:fs';

/** Writes a file that only its owner can read. A reader sees all of it or none of it, also after a power cut. */
export function writePrivateFile(path: string, content: string) {
  const draft = `${path}.new`;
  rmSync(draft, { force: true });
  writeFileSync(draft, content, { mode: 0o600, flush: true });
  renameSync(draft, path);
}

export const writePrivateJson = (path: string, value: object) =>
  writePrivateFile(path, `${JSON.stringify(value, null, 2)}\n`);
