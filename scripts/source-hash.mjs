import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const TOP_LEVEL_SOURCE = /\.(ts|mjs|json)$/;
const NEVER_BUILT = /\.test\.tsx?$|^(next-env\.d|vitest\.config|playwright\.config)\.ts$/;

/**
 * A hash of the names and contents of all files in `directories`, and of the configuration beside them.
 * Contents, because a checkout or a copy changes files' times without changing the files.
 * @param {string} root
 * @param {string[]} directories
 */
export function sourceHash(root, directories) {
  const nested = directories
    .map((directory) => join(root, directory))
    .filter((directory) => existsSync(directory))
    .flatMap((directory) => readdirSync(directory, { recursive: true, withFileTypes: true }));
  const topLevel = readdirSync(root, { withFileTypes: true }).filter(({ name }) => TOP_LEVEL_SOURCE.test(name));
  const files = [...topLevel, ...nested]
    .filter((entry) => entry.isFile() && !NEVER_BUILT.test(entry.name))
    .map((entry) => relative(root, join(entry.parentPath, entry.name)))
    .sort();

  const hash = createHash('sha256');
  for (const file of files) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}
