import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, stop } from 'esbuild';
import { ROOT, runTool, TaskError } from './project.mjs';
import { sourceHash } from './source-hash.mjs';

/** Each becomes `dist/<name>.mjs`. */
const ENTRY_POINTS = {
  cli: 'server/cli/main.ts',
  worker: 'server/worker/main.ts',
  pdf: 'server/reports/pdf/thread.ts',
  simulator: 'simulator/main.ts',
  preload: 'simulator/preload.ts',
};

export const buildBundles = () => buildIfChanged('dist', ['db', 'messages', 'scripts', 'server', 'simulator'], bundle);

export const buildWeb = () =>
  buildIfChanged('.next', ['app', 'components', 'db', 'messages', 'public', 'server'], async () => {
    console.log('Building the web app. This takes about a minute, and is repeated only when the sources change.');
    await runTool('next', ['build'], {
      env: { ...process.env, NODE_ENV: 'production' },
      // Its progress and table of routes would bury the address. Errors come on the other stream.
      stdio: ['ignore', 'ignore', 'inherit'],
      failure: 'The web app could not be built. The lines above say why.',
    });
  });

/**
 * The hash is kept with the output, so that deleting the output is enough to have it built again.
 * @param {string} output
 * @param {string[]} sources
 * @param {() => Promise<void>} make
 */
async function buildIfChanged(output, sources, make) {
  const stamp = join(ROOT, output, 'sources.sha256');
  const hash = sourceHash(ROOT, sources);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, hash);
}

async function bundle() {
  const outdir = join(ROOT, 'dist');
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ENTRY_POINTS,
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // CommonJS packages such as pg do not survive being bundled into a module.
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node24',
    write: false,
  }).catch((error) => {
    throw 'errors' in error ? new TaskError('The server could not be built. The lines above say why.') : error;
  });

  // Its helper process would otherwise stay for as long as the launcher does.
  await stop();

  // Another launcher in this checkout may be starting a process from these files right now.
  mkdirSync(outdir, { recursive: true });
  for (const { path, contents } of outputFiles) {
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
}
