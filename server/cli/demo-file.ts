import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writePrivateJson } from './private-file';

/** What a script needs to drive a running demo. The file exists only while the demo is ready. */
export interface DemoDetails {
  url: string;
  simulator: string;
  token: string;
  email: string;
  password: string;
}

export const demoFile = (dataDir: string) => join(dataDir, 'demo.json');

export const announceDemo = (dataDir: string, details: DemoDetails) => writePrivateJson(demoFile(dataDir), details);

export const forgetDemo = (dataDir: string) => rmSync(demoFile(dataDir), { force: true });
