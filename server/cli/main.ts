import { launch } from './launch';
import { MODES } from './modes';

interface Command {
  summary: string;
  run(): Promise<void>;
}

const COMMANDS = new Map<string, Command>([
  ['start', { summary: 'Run Clearview', run: () => launch(MODES.start) }],
  ['demo', { summary: 'Run it on sample customers and a simulated Microsoft 365', run: () => launch(MODES.demo) }],
  ['dev', { summary: 'Run the demo from source, reloading on change', run: () => launch(MODES.dev) }],
]);

const [name = '', ...rest] = process.argv.slice(2);
const command = COMMANDS.get(name);
if (!command || rest.length > 0) {
  const lines = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(7)}${summary}`);
  console.error(['Usage: clearview <command>', ...lines, 'Settings come from the environment or .env.'].join('\n'));
  process.exit(2);
}

try {
  await command.run();
  process.exit(0);
} catch (error) {
  console.error(error instanceof Error && process.env.LOG_LEVEL !== 'debug' ? error.message : error);
  process.exit(1);
}
