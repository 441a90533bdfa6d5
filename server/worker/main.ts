import { ConfigError, config, required } from '../config';
import { log } from '../log';
import { startWorker } from './start-worker';

try {
  required('CLEARVIEW_ENCRYPTION_KEYS');
  const stopAsked = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  const worker = await startWorker(required('DATABASE_URL'), config());
  log.debug('The worker has started');
  await stopAsked;
  await worker.stop();
  process.exit(0);
} catch (err) {
  if (err instanceof ConfigError) console.error(err.message);
  else log.error({ err }, 'The worker cannot go on');
  process.exit(1);
}
