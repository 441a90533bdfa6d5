// The entry of every npm script. It and all that it imports before `tasks.mjs` run on Node 20 with nothing installed.
import { ensureInstalled } from './install.mjs';
import { ROOT, TaskError } from './project.mjs';
import { isNodeRecentEnough, rerunWithShippedNode } from './shipped-node.mjs';
import { stopWithParent } from './stop-with-parent.mjs';

process.chdir(ROOT);
process.env.NEXT_TELEMETRY_DISABLED = '1';
if (process.env.npm_lifecycle_event || process.env.CLEARVIEW_RERUN) stopWithParent();

try {
  await ensureInstalled();
  if (isNodeRecentEnough()) {
    const { runTask } = await import('./tasks.mjs');
    await runTask(process.argv[2], process.argv.slice(3));
  } else {
    await rerunWithShippedNode();
  }
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  if (error.message) console.error(error.message);
  process.exit(error.exitCode);
}
