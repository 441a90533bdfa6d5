import { test as base, expect, type Page } from 'playwright/test';
import type { DemoDetails } from '@/server/cli/demo-file';
import {
  type LaunchCommand,
  type Launcher,
  makeDataDir,
  readDemoDetails,
  removeDataDir,
  spawnLauncher,
} from './launcher';

export { expect };

interface LaunchOptions {
  /** That of an earlier launch in the same test. Absent: a new, empty one. */
  dataDir?: string;
  settings?: Record<string, string>;
}

interface Fixtures {
  /** The `demo.json` of the shared demo, whose `url` is the base address of `page` and `request`. */
  demo: DemoDetails;
  /** `page`, signed in as the demo's admin and on the dashboard. */
  signedInPage: Page;
  /** Starts a launcher of the test's own without waiting for it. It is stopped and its data removed afterwards. */
  launch(command: LaunchCommand, options?: LaunchOptions): Promise<Launcher>;
  /** What `npm start` gives on an empty data directory, and the one-time link that it printed. */
  realProduct: { url: string; setupUrl: string };
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  async demo({}, use) {
    const dataDir = process.env.CLEARVIEW_TEST_DEMO_DIR;
    if (!dataDir) throw new Error('The global setup has not started the demo.');
    await use(readDemoDetails(dataDir));
  },

  baseURL: ({ demo }, use) => use(demo.url),

  // Every test also shows that its pages keep to the content security policy.
  async context({ context }, use) {
    const violations: string[] = [];
    await context.exposeFunction('reportViolation', (violation: string) => violations.push(violation));
    await context.addInitScript(
      "addEventListener('securitypolicyviolation', (e) => reportViolation([e.documentURI, e.violatedDirective, e.blockedURI, e.sourceFile].join(' ')))",
    );
    await use(context);
    expect(violations).toEqual([]);
  },

  async signedInPage({ page, demo }, use) {
    // Without the form, which has tests of its own.
    const { csrfToken } = await (await page.request.get('/api/auth/csrf')).json();
    const form = { csrfToken, email: demo.email, password: demo.password };
    await page.request.post('/api/auth/callback/credentials', { form, maxRedirects: 0 });
    await page.goto('/');
    await expect(page).toHaveURL('/');
    await use(page);
  },

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  async launch({}, use, testInfo) {
    const launchers: Launcher[] = [];
    await use(async (command, { dataDir = makeDataDir(), settings } = {}) => {
      const launcher = await spawnLauncher(command, dataDir, settings);
      launchers.push(launcher);
      return launcher;
    });
    await Promise.all(launchers.map((launcher) => launcher.stop()));
    for (const { dataDir, output } of launchers) {
      removeDataDir(dataDir);
      await testInfo.attach('launcher output', { body: output() });
    }
  },

  async realProduct({ launch }, use) {
    const launcher = await launch('start');
    await launcher.ready();
    const setupUrl = launcher.output().match(/http:\S+\/setup\/\S+/)?.[0];
    if (!setupUrl) throw new Error(`No one-time link was printed:\n${launcher.output()}`);
    await use({ url: launcher.url, setupUrl });
  },
});

/** Signs in through the form, and waits until the page has left it. */
export async function signIn(page: Page, { url, email, password }: Pick<DemoDetails, 'url' | 'email' | 'password'>) {
  await page.goto(`${url}/sign-in`);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL(({ pathname }) => pathname !== '/sign-in');
}
