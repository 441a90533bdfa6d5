import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT, readJson, run, TaskError } from './project.mjs';

const REQUIRED_MAJOR = 24;

export const isNodeRecentEnough = () => Number.parseInt(process.versions.node, 10) >= REQUIRED_MAJOR;

/** Runs this same command again on the Node that was installed as a package. */
export async function rerunWithShippedNode() {
  const node = Object.keys(readJson('package.json').optionalDependencies)
    .map((name) => join(ROOT, 'node_modules', name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node'))
    .find((path) => existsSync(path));
  if (!node || node === process.execPath) {
    throw new TaskError(
      `Clearview's own Node is not installed for ${process.platform}-${process.arch}. Run "npm ci --include=optional", or use Node ${REQUIRED_MAJOR} or later.`,
    );
  }
  await run(node, process.argv.slice(1), {
    env: { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}`, CLEARVIEW_RERUN: '1' },
  });
}
