import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import { recordAudit } from '../audit/record-audit';
import { DAY_MS, fromNow } from '../clock';
import { hashSecret, randomSecret } from '../secrets/random-secret';
import { hasUsers } from './setup-link';

/** The path of a link that makes the first admin, while there is no user. It replaces any earlier link. */
export async function createSetupLink(db: Database): Promise<string | undefined> {
  if (await hasUsers(db)) return undefined;
  const secret = randomSecret();
  const expires_at = fromNow(DAY_MS);
  await db.transaction().execute(async (trx) => {
    await trx.deleteFrom('setup_links').execute();
    await trx
      .insertInto('setup_links')
      .values({ secret_hash: hashSecret(secret), expires_at })
      .execute();
    await recordAudit(trx, systemActor('Launcher'), { action: 'setup_link.created', after: { expires_at } });
  });
  return `/setup/${secret}`;
}
