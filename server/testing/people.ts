import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';
import type { Role } from '../access/roles';
import { signInWithPassword } from '../auth/sign-in-with-password';
import { now } from '../clock';
import { inviteUser } from '../users/invite-user';
import { redeemUserLink } from '../users/redeem-user-link';
import { secretOfLink } from '../users/user-links';
import { apiAs } from './api';
import type { TestInstallation } from './installation';

/** What an authenticator app shows now, or some periods from now. */
export const appCode = (secret: string, periods = 0) =>
  new TOTP({ secret }).generate({ timestamp: now().getTime() + periods * 30_000 });

export const invite = ({ admin }: TestInstallation, role: Role = 'viewer', tenant_profile_ids?: string[]) =>
  inviteUser(admin, { name: role, email: `${randomUUID()}@provider.example`, role, tenant_profile_ids });

/** Someone who has been invited, has chosen a password and has signed in. `api` uses that session. */
export async function addPerson(installation: TestInstallation, role: Role = 'viewer', tenant_profile_ids?: string[]) {
  const { db } = installation;
  const { id, email, link } = await invite(installation, role, tenant_profile_ids);
  const password = randomUUID();
  await redeemUserLink({ db }, { secret: secretOfLink(link), password });
  const signIn = async (attempt: object = {}, address: string = id) =>
    apiAs(installation, { session: await signInWithPassword(db, { email, password, ...attempt }, address) });
  const api = await signIn();

  async function enrol(): Promise<{ secret: string; usedCode: string; recovery_codes: string[] }> {
    const { secret } = await (await api('POST', '/api/account/second-factor', { current_password: password })).json();
    const code = appCode(secret);
    const confirmed = await api('POST', '/api/account/second-factor/confirm', { code });
    return { secret, usedCode: code, ...(await confirmed.json()) };
  }
  return { id, email, password, link, api, signIn, enrol };
}
