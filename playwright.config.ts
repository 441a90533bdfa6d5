import { defineConfig } from 'playwright/test';
import { browserLaunchOptions } from './e2e/support/browser';

/** These start installations of their own, and so can run beside the rest. */
const OWN_INSTALLATION = ['launcher-*.spec.ts', 'first-admin.spec.ts'];

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  workers: 2,
  projects: [
    // One at a time, because some change settings that hold for the whole demo.
    { name: 'shared demo', testMatch: '*.spec.ts', testIgnore: OWN_INSTALLATION, workers: 1 },
    { name: 'own installation', testMatch: OWN_INSTALLATION, workers: 1 },
  ],
  // A test that passes on a second try has found a bug.
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // These only end a test that hangs. No test may pass or fail by how fast the machine is.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    actionTimeout: 60_000,
    launchOptions: browserLaunchOptions(),
    locale: 'en-GB',
    timezoneId: 'UTC',
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    // Every test pays for recording, also one that passes. `--trace on` adds the film and the snapshots.
    trace: { mode: 'retain-on-failure', screenshots: false, snapshots: false },
  },
});
