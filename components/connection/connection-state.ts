import type { Credential, Customer } from '@/components/api/types';
import { EXPIRY_WARNING_DAYS } from '@/server/tenants/vocabulary';

const DAY_MS = 24 * 3600 * 1000;

export type ConnectionState = 'no_ids' | 'no_credential' | 'expired' | 'secret' | 'expiring' | 'ready';

export function expiryOf({ expires_at }: Pick<Credential, 'expires_at'>, now: Date): 'expired' | 'expiring' | null {
  if (!expires_at) return null;
  const daysLeft = (Date.parse(expires_at) - now.getTime()) / DAY_MS;
  if (daysLeft <= 0) return 'expired';
  return daysLeft <= EXPIRY_WARNING_DAYS ? 'expiring' : null;
}

/** What stands between a customer and its next scan, as far as can be told without asking Microsoft. */
export function connectionState({ tenant_id, client_id, credential }: Customer, now: Date): ConnectionState {
  if (!tenant_id) return 'no_ids';
  if (!credential) return 'no_credential';
  if (!client_id) return 'no_ids';
  return credential.kind === 'secret' ? 'secret' : (expiryOf(credential, now) ?? 'ready');
}

/** Whether the server would accept a scan. Microsoft may still refuse it. */
export const canConnect = ({ client_id, credential }: Customer) => Boolean(client_id && credential);

/** The app that Clearview has in the customer's tenant, even if it has never worked. */
export const appIdOf = ({ client_id, unverified_client_id }: Customer) => client_id ?? unverified_client_id;

/** Shortest first, which puts the main host before those of OneDrive and other regions. */
export const hostsOf = ({ sharepoint_hosts }: Customer) => sharepoint_hosts.toSorted((a, b) => a.length - b.length);
