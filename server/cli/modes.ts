export type DataKind = 'demo' | 'real';

export interface Mode {
  /** Demo data comes with the simulator, and with a database and secrets of its own. */
  kind: DataKind;
  defaultDataDir: string;
  /** Runs web and worker from source, and reloads them on change. */
  reloads: boolean;
}

export const MODES = {
  start: { kind: 'real', defaultDataDir: '.data/clearview', reloads: false },
  demo: { kind: 'demo', defaultDataDir: '.data/demo', reloads: false },
  dev: { kind: 'demo', defaultDataDir: '.data/dev', reloads: true },
} satisfies Record<string, Mode>;
