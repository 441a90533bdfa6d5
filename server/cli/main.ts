import { launch } from './launch';
import { MODES } from './modes';

interface Command {
  summary: string;
  /** The name of its one argument, if it takes one. */
  argument?: string;
  run(argument: string): Promise<void>;
}

// Loaded on demand, because the product's modules read their settings from an environment that `launch` completes.
const loadChores = async () => ({
  ...(await import('./maintenance')),
  ...(await import('./account-commands')),
  ...(await import('./key-commands')),
});

const chore = (name: 'printResetLink' | 'resetTwoStep' | 'rotateKey' | 'dropOldKeys') => async (argument: string) => {
  const chores = await loadChores();
  await chores.maintain((maintenance) => chores[name](maintenance, argument));
};

const COMMANDS = new Map<string, Command>([
  ['start', { summary: 'Run Clearview', run: () => launch(MODES.start) }],
  ['demo', { summary: 'Run it on sample customers and a simulated Microsoft 365', run: () => launch(MODES.demo) }],
  ['dev', { summary: 'Run the demo from source, reloading on change', run: () => launch(MODES.dev) }],
  [
    'reset-link',
    { summary: 'Print a link that sets a new password', argument: '<email>', run: chore('printResetLink') },
  ],
  [
    'reset-two-step',
    { summary: "Turn off a user's two-step sign-in", argument: '<email>', run: chore('resetTwoStep') },
  ],
  ['rotate-key', { summary: 'Add an encryption key, and re-encrypt every secret with it', run: chore('rotateKey') }],
  ['drop-old-keys', { summary: 'Remove the encryption keys that are no longer used', run: chore('dropOldKeys') }],
]);

const [name = '', ...rest] = process.argv.slice(2);
const command = COMMANDS.get(name);
if (!command || rest.length !== (command.argument ? 1 : 0)) {
  const lines = [...COMMANDS].map(
    ([name, { summary, argument = '' }]) => `  ${`${name} ${argument}`.padEnd(24)}${summary}`,
  );
  console.error(['Usage: clearview <command>', ...lines, 'Settings come from the environment or .env.'].join('\n'));
  process.exit(2);
}

try {
  await command.run(rest[0] ?? '');
  process.exit(0);
} catch (error) {
  console.error(error instanceof Error && process.env.LOG_LEVEL !== 'debug' ? error.message : error);
  process.exit(1);
}
