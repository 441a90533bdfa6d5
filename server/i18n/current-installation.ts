import { connection } from 'next/server';
import { cache } from 'react';
import { database } from '../database';
import { describeInstallation } from '../installation/describe-installation';

/** Read once per request, and never during a build, which has no database. */
export const currentInstallation = cache(async () => {
  await connection();
  return describeInstallation(database());
});
