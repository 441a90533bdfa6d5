import type { Database } from '@/db/connect';
import { defineUseCase } from '@/server/access/use-case';
import { permissionsFor } from '@/server/clients/permissions';
import { describeInstallation } from '@/server/installation/describe-installation';
import { describeCertificate } from '@/server/tenants/certificates';
import { selectConnection } from '@/server/tenants/connection';
import { findCredential } from '@/server/tenants/credentials';
import { appName } from '../app-name';
import { describeLink, purposesOf } from '../links/link-queries';
import { platformAppFor, signInScopes } from '../platform-app';
import { clientIdsOf } from '../runs/own-apps';
import { bySecret, invitationSchema } from '../schemas';
import { findBySecret } from './find-by-secret';

export async function describeInvitation(db: Database, secret: string) {
  const link = await findBySecret(db, secret);
  const { provider_name } = await describeInstallation(db);
  const connecting = link.purpose === 'connect';
  const apps = [];
  for (const purpose of purposesOf(link)) {
    const connection = await selectConnection(db, link.tenant_profile_id, purpose).executeTakeFirst();
    const pem = connecting && connection && (await findCredential(db, connection.id))?.certificate_pem;
    const certificate = pem ? describeCertificate(pem) : undefined;
    apps.push({
      purpose,
      name: appName(provider_name, purpose),
      client_id: (connection && clientIdsOf(connection)[0]) ?? null,
      permissions: connecting ? [...permissionsFor(purpose, link.selected_sites)] : [],
      certificate: certificate ? { thumbprint: certificate.thumbprint, expires_at: certificate.expiresAt } : null,
    });
  }
  const automated = platformAppFor(link.cloud) !== undefined;
  return { ...describeLink(link), provider_name, automated, sign_in_scopes: automated ? signInScopes(link) : [], apps };
}

/** Looking spends nothing: mail scanners open links too. */
export const getInvitation = defineUseCase({
  access: 'public',
  input: bySecret,
  output: invitationSchema,
  run: ({ db }, { secret }) => describeInvitation(db, secret),
});
