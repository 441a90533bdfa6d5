import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from 'playwright';
import { ROOT, readJson } from '@/scripts/project.mjs';

const PACKAGE = 'node_modules/@sparticuz/chromium';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
  '--no-proxy-server',
  // `localhost` is the address that the product listens on, whatever the host's resolver says. No other name resolves.
  '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const PACKAGE_RUNS_HERE = process.platform === 'linux' && process.arch === 'x64';

/**
 * Chromium from CLEARVIEW_TEST_BROWSER, else from the PATH, else from an npm package. Nothing is downloaded.
 * A headless shell opens a page for a third of the processor time that a full browser takes.
 */
export function browserLaunchOptions(): LaunchOptions {
  const executablePath =
    process.env.CLEARVIEW_TEST_BROWSER || findOnPath('chromium-headless-shell') || findOnPath('chromium');
  if (executablePath) return { args: FLAGS, executablePath };
  if (PACKAGE_RUNS_HERE) return { args: FLAGS, ...packagedChromium() };
  throw new Error('No browser was found. Set CLEARVIEW_TEST_BROWSER to the path of Chrome or Chromium.');
}

function findOnPath(name: string): string | undefined {
  const candidates = (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, name));
  return candidates.find((path) => existsSync(path));
}

function packagedChromium(): LaunchOptions {
  const directory = join(ROOT, 'node_modules/.cache', `chromium-${readJson(`${PACKAGE}/package.json`).version}`);
  if (!existsSync(directory)) unpackInto(directory);

  const executablePath = join(directory, 'chromium');
  const lacksLibraries = spawnSync(executablePath, ['--version']).status !== 0;
  const env = {
    ...process.env,
    FONTCONFIG_PATH: directory,
    ...(lacksLibraries && { LD_LIBRARY_PATH: join(directory, 'lib') }),
  };
  return { executablePath, env };
}

/** The package's own unpacking uses fixed names in /tmp, where another user's copy or half a copy is taken as whole. */
function unpackInto(directory: string) {
  mkdirSync(dirname(directory), { recursive: true });
  const draft = mkdtempSync(`${directory}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(ROOT, PACKAGE, 'bin', name)));
  writeFileSync(join(draft, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  for (const archive of ['al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br']) {
    execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: inflate(archive) });
  }
  const fonts = '<dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>';
  writeFileSync(join(draft, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
  renameSync(draft, directory);
}
