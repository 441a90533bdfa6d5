import { randomBytes } from 'node:crypto';
import { defineConfig } from 'vitest/config';

const DATABASE_TESTS = '**/*.db.test.ts';
const RECORDINGS_TESTS = '**/*.recordings.test.ts';
const NOT_SOURCE = ['**/node_modules/**', '.next/**', '.data/**', 'dist/**'];

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    env: {
      LOG_LEVEL: 'silent',
      AUTH_SECRET: randomBytes(32).toString('base64'),
      CLEARVIEW_ENCRYPTION_KEYS: randomBytes(32).toString('base64'),
      // Tests must never reach the database that the developer's shell points at.
      DATABASE_URL: '',
      WEBHOOK_ADDRESSES: 'loopback',
    },
    // Loading the code costs more than most files' tests, so a process runs many files and tidies up after each.
    isolate: false,
    setupFiles: ['server/testing/reset-process.ts'],
    // More than the cores, because database tests often wait. Each can hold some 40 of PostgreSQL's 200 connections.
    maxWorkers: 4,
    // These only end a test that hangs. No test may pass or fail by how fast the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['**/*.test.{ts,tsx}'],
          exclude: [...NOT_SOURCE, DATABASE_TESTS, RECORDINGS_TESTS],
        },
      },
      {
        extends: true,
        test: {
          name: 'database',
          include: [DATABASE_TESTS],
          exclude: NOT_SOURCE,
          globalSetup: ['db/testing/global-setup.ts'],
        },
      },
      { extends: true, test: { name: 'recordings', include: [RECORDINGS_TESTS], exclude: NOT_SOURCE } },
    ],
  },
});
