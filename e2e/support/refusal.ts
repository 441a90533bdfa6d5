import { expect } from 'playwright/test';
import type { Launcher } from './launcher';

/** A refusal is exit code 1 and exactly one line. */
export async function expectRefusal(launcher: Launcher, explanation: string) {
  expect(await launcher.exited, launcher.output()).toBe(1);
  expect(launcher.output().trim().split('\n')).toEqual([expect.stringContaining(explanation)]);
}
