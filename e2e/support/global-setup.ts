import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@/scripts/project.mjs';
import { makeDataDir, removeDataDir, spawnLauncher } from './launcher';

/** Starts the one demo that the specs share. What it printed is kept in test-results/demo.log. */
export default async function startDemo() {
  const demo = await spawnLauncher('demo', makeDataDir());
  const tearDown = async () => {
    await demo.stop();
    removeDataDir(demo.dataDir);
    mkdirSync(join(ROOT, 'test-results'), { recursive: true });
    writeFileSync(join(ROOT, 'test-results', 'demo.log'), demo.output());
  };
  try {
    await demo.ready();
  } catch (error) {
    await tearDown();
    throw error;
  }
  process.env.CLEARVIEW_TEST_DEMO_DIR = demo.dataDir;
  return tearDown;
}
