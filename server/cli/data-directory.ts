import { accessSync, constants, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigError } from '@/server/config';
import type { DataKind } from './modes';
import { writePrivateFile } from './private-file';

const kindFile = (dataDir: string) => join(dataDir, 'kind');

/** Makes the directory if need be, and refuses one that holds the other kind of data. */
export function prepareDataDirectory(dataDir: string, kind: DataKind) {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new ConfigError(`The data directory ${dataDir} cannot be used (${code}). Set CLEARVIEW_DATA_DIR to another.`);
  }
  const held = existsSync(kindFile(dataDir)) ? readFileSync(kindFile(dataDir), 'utf8').trim() : kind;
  if (held !== kind) {
    throw new ConfigError(
      `${dataDir} holds ${held} data, which never mixes with ${kind} data. Set CLEARVIEW_DATA_DIR to another directory.`,
    );
  }
}

/** Call this only once the database has agreed, so that a directory that lost its mark cannot get the wrong one. */
export const markDataDirectory = (dataDir: string, kind: DataKind) => writePrivateFile(kindFile(dataDir), `${kind}\n`);
