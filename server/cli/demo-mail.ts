import type { Database } from '@/db/connect';
import { systemActor } from '@/server/access/actor';
import { saveMailSettings } from '@/server/mail/settings/save-mail-settings';
import { randomSecret } from '@/server/secrets/random-secret';
import type { ControlClient } from '@/simulator/control-client';
import { PROVIDER_MAILBOX } from '@/simulator/samples/provider';

const CLIENT_ID = 'c1ea2f1e-0b0a-4d0e-8a00-000000000002';

export const outboxAddress = (simulatorUrl: string) => `${simulatorUrl}/browser/mail`;

/** At every start, because the simulator has forgotten the app. What a visitor changed in the settings is undone. */
export async function setUpDemoMail(db: Database, simulator: ControlClient, tenantId: string) {
  const secret = randomSecret();
  const roles = { graph: ['Mail.Send', 'Mail.ReadWrite'], sharepoint: [] };
  await simulator.putApp(tenantId, CLIENT_ID, { secret, roles });
  await saveMailSettings(
    { db, actor: systemActor('Demo') },
    {
      tenant_id: tenantId,
      client_id: CLIENT_ID,
      client_secret: secret,
      mailbox: PROVIDER_MAILBOX,
      sender_name: 'Lighthouse IT',
      reply_to: 'service@lighthouse.example',
    },
  );
}
